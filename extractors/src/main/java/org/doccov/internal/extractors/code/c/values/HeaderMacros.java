package org.doccov.internal.extractors.code.c.values;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.doccov.internal.extractors.code.c.scan.CMacro;
import org.doccov.internal.extractors.code.c.scan.CPreprocessor;
import org.doccov.internal.extractors.code.c.scan.CText;
import org.doccov.internal.extractors.code.c.scan.CToken;
import org.doccov.internal.extractors.code.c.scan.PredefinedMacros;
import org.doccov.internal.run.Parallel;
import org.doccov.spi.InputFile;
import org.doccov.spi.Source;
import org.doccov.spi.SourceText;

/** The macros of a source's headers, which its other files are taken to include. */
public final class HeaderMacros {
  private static final int MAX_RIVALS = 8;

  private HeaderMacros() {}

  public static PredefinedMacros addTo(PredefinedMacros predefined, Source source) {
    List<InputFile> headers = new ArrayList<>();
    for (InputFile file : source.files()) {
      if (!file.name().endsWith(".c") && source.files().size() > 1) {
        headers.add(file);
      }
    }
    Map<String, List<CMacro>> macros = new HashMap<>();
    for (List<CMacro> ofFile :
        Parallel.map(headers, file -> definitions(source.read(file), predefined))) {
      for (CMacro macro : ofFile) {
        List<CMacro> rivals = macros.computeIfAbsent(macro.name(), name -> new ArrayList<>(1));
        if (rivals.size() < MAX_RIVALS) {
          rivals.add(macro);
        }
      }
    }
    return predefined.borrowing(macros);
  }

  private static List<CMacro> definitions(SourceText file, PredefinedMacros predefined) {
    CPreprocessor header =
        new CPreprocessor(new CText(file), predefined, (macro, previous, name, call) -> true);
    CToken token;
    do {
      token = header.nextBrace();
    } while (token.kind() != CToken.Kind.END);
    return header.definitions();
  }
}
