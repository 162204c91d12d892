package org.doccov.internal.extractors.c.values;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.doccov.internal.extractors.c.scan.CText;
import org.doccov.internal.extractors.c.scan.Macro;
import org.doccov.internal.extractors.c.scan.Predefined;
import org.doccov.internal.extractors.c.scan.Preprocessor;
import org.doccov.internal.extractors.c.scan.Token;
import org.doccov.internal.run.Parallel;
import org.doccov.spi.InputFile;
import org.doccov.spi.Source;
import org.doccov.spi.SourceText;

/** The macros of a source's headers, which its other files are taken to include. */
public final class HeaderMacros {
  private static final int MAX_RIVALS = 8;

  private HeaderMacros() {}

  public static Predefined addTo(Predefined predefined, Source source) {
    List<InputFile> headers = new ArrayList<>();
    for (InputFile file : source.files()) {
      if (!file.name().endsWith(".c") && source.files().size() > 1) {
        headers.add(file);
      }
    }
    Map<String, List<Macro>> macros = new HashMap<>();
    for (List<Macro> ofFile :
        Parallel.map(headers, file -> definitions(source.read(file), predefined))) {
      for (Macro macro : ofFile) {
        List<Macro> rivals = macros.computeIfAbsent(macro.name(), name -> new ArrayList<>(1));
        if (rivals.size() < MAX_RIVALS) {
          rivals.add(macro);
        }
      }
    }
    return predefined.borrowing(macros);
  }

  private static List<Macro> definitions(SourceText file, Predefined predefined) {
    Preprocessor header =
        new Preprocessor(new CText(file), predefined, (macro, previous, name, call) -> true);
    Token token;
    do {
      token = header.nextBrace();
    } while (token.kind() != Token.Kind.END);
    return header.definitions();
  }
}
