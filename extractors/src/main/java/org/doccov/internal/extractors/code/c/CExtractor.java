package org.doccov.internal.extractors.code.c;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.doccov.internal.extractors.code.c.declarations.CDeclaration.Kind;
import org.doccov.spi.Extractor;
import org.doccov.spi.Item;
import org.doccov.spi.Key;
import org.doccov.spi.Options;
import org.doccov.spi.Source;

/** The {@code c} extractor: what C files declare at file scope. */
public final class CExtractor implements Extractor {
  private static final Key<List<String>> KINDS =
      Key.texts("kinds", "The kinds of declaration to yield.")
          .oneOf("function", "macro", "type", "enum-constant", "variable")
          .orElse(List.of("function"));
  private static final Key<Boolean> STATIC =
      Key.flag("static", "Whether static functions and variables count too.");

  @Override
  public String name() {
    return "c";
  }

  @Override
  public List<Key<?>> keys() {
    return List.of(KINDS, STATIC, MacroKeys.DEFINE, MacroKeys.UNDEFINE);
  }

  @Override
  public void validate(Options options) {
    MacroKeys.read(options);
  }

  @Override
  public List<Item> extract(Source source) {
    Options options = source.options();
    Set<Kind> kinds = EnumSet.noneOf(Kind.class);
    for (String kind : options.get(KINDS)) {
      kinds.add(Kind.valueOf(kind.toUpperCase(Locale.ROOT).replace('-', '_')));
    }
    return source.eachFile(
        new CDeclarationItems(source, kinds, options.get(STATIC), MacroKeys.read(options)));
  }
}
