package org.doccov.internal.imprimatur.checkdocs;

import java.util.List;
import org.doccov.api.DoccovException;
import org.doccov.internal.extractors.text.sed.SedScript;

/** The arguments of check-docs.sh, each taken literally. */
public record CheckDocsArguments(
    String className,
    String codeScript,
    String docsScript,
    List<String> sources,
    List<String> command) {
  public static final String SYNOPSIS = "CLASS CODE-SED DOC-SED SOURCES... -- COMMAND...";

  /** Drops macro definitions, which mention commands that they do not document. */
  static final String DROP_MACROS = "/^@\\(r\\|line\\)\\?macro/,/^@end \\(r\\|line\\)\\?macro/d";

  /** The sources follow CLASS, CODE-SED and DOC-SED. */
  private static final int FIRST_SOURCE = 3;

  public static CheckDocsArguments of(List<String> arguments) {
    List<String> rest =
        arguments.subList(Math.min(FIRST_SOURCE, arguments.size()), arguments.size());
    int dashes = rest.indexOf("--");
    if (dashes < 0) {
      throw misused(
          arguments.contains("--") || rest.isEmpty()
              ? "a class, two sed scripts and the sources must come first"
              : "'--' and a command must follow the sources");
    } else if (dashes == 0) {
      throw misused("no source file comes before '--'");
    } else if (dashes == rest.size() - 1) {
      throw misused("no command, such as 'makeinfo -E - manual.texi', follows '--'");
    }
    return new CheckDocsArguments(
        arguments.get(0),
        arguments.get(1),
        arguments.get(2),
        rest.subList(0, dashes),
        rest.subList(dashes + 1, rest.size()));
  }

  SedScript code() {
    return SedScript.parse("CODE-SED", codeScript, DoccovException::new);
  }

  /**
   * DOC-SED, after the rule that drops macros. They form one script, as in check-docs.sh, so that
   * line addresses mean the same.
   */
  SedScript docs() {
    return SedScript.parse("DOC-SED", docsScript, DoccovException::new)
        .after(SedScript.parse("DOC-SED", DROP_MACROS, DoccovException::new));
  }

  String shownCommand() {
    return "'" + String.join(" ", command) + "'";
  }

  private static DoccovException misused(String what) {
    return new DoccovException(what + "; write doccov check-docs " + SYNOPSIS);
  }
}
