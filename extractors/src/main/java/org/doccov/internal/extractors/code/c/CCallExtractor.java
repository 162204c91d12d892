package org.doccov.internal.extractors.code.c;

import java.util.ArrayList;
import java.util.List;
import org.doccov.api.DoccovException;
import org.doccov.internal.extractors.code.c.scan.CText;
import org.doccov.internal.extractors.code.c.scan.PredefinedMacros;
import org.doccov.internal.extractors.code.c.values.CValue;
import org.doccov.internal.extractors.code.c.values.CallScanner;
import org.doccov.internal.extractors.code.c.values.HeaderMacros;
import org.doccov.spi.Extractor;
import org.doccov.spi.Item;
import org.doccov.spi.Key;
import org.doccov.spi.Options;
import org.doccov.spi.Regex;
import org.doccov.spi.Source;

/** The {@code c-call} extractor: the string literals passed to certain functions. */
public final class CCallExtractor implements Extractor {
  private static final Key<Regex> FUNCTION =
      Key.regex("function", "The name of the function or macro, matched whole.").required();
  private static final Key<Integer> ARGUMENT =
      Key.number("argument", "The position of the argument, from 1.").orElse(1);
  private static final Key<Boolean> OPTSTRING =
      Key.flag("optstring", "Reads the string as getopt does, and yields each option: -a, -b.");

  private static final Key<String> UNRESOLVED =
      Key.text("unresolved", "What an argument that is not a constant string gives.")
          .oneOf("warning", "error", "off")
          .orElse("warning");

  @Override
  public String name() {
    return "c-call";
  }

  @Override
  public List<Key<?>> keys() {
    return List.of(FUNCTION, ARGUMENT, OPTSTRING, UNRESOLVED, MacroKeys.DEFINE, MacroKeys.UNDEFINE);
  }

  @Override
  public void validate(Options options) {
    MacroKeys.read(options);
  }

  @Override
  public List<Item> extract(Source source) {
    PredefinedMacros predefined = HeaderMacros.addTo(MacroKeys.read(source.options()), source);
    return source.eachFile(file -> items(new CText(file), predefined, source));
  }

  private static List<Item> items(CText text, PredefinedMacros predefined, Source source) {
    Options options = source.options();
    List<CallScanner.Argument> arguments =
        CallScanner.scan(text, predefined, options.get(FUNCTION), options.get(ARGUMENT));
    CIgnoreComments exemptions = new CIgnoreComments(text);
    List<Item> items = new ArrayList<>();
    for (CallScanner.Argument argument : arguments) {
      CValue value = argument.value();
      exemptions.startAt(argument.start());
      if (value.form() == CValue.Form.STRING) {
        for (String id :
            options.get(OPTSTRING) ? shortOptions(value.text()) : List.of(value.text())) {
          items.add(exemptions.item(id, value.offset()));
        }
      } else if (!exemptions.exempts(value.offset()) && !options.get(UNRESOLVED).equals("off")) {
        if (options.get(UNRESOLVED).equals("error")) {
          throw new DoccovException(text.locationAt(value.offset()), value.warning());
        }
        text.warn(value.offset(), value.warning());
      }
    }
    text.reportWarnings(source);
    return items;
  }

  /** A leading {@code +} or {@code -} sets the order of parsing, and colons mark arguments. */
  private static List<String> shortOptions(String optstring) {
    List<String> options = new ArrayList<>();
    for (int i = 0; i < optstring.length(); i++) {
      char letter = optstring.charAt(i);
      if (letter > ' ' && ":;-".indexOf(letter) < 0 && !(i == 0 && letter == '+')) {
        options.add("-" + letter);
      }
    }
    return options;
  }
}
