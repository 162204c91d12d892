package org.doccov.internal.texinfo.outline;

import org.doccov.internal.texinfo.syntax.DefinitionForm;
import org.doccov.internal.texinfo.syntax.TexinfoSyntax;

/**
 * The parts of a definition line, with their markup; absent ones are empty.
 *
 * @param rest what follows the name
 */
public record DefinitionLine(
    DefinitionForm form, String category, String type, String name, String rest) {

  static DefinitionLine parse(String command, String line) {
    DefinitionForm form = DefinitionForm.of(command);
    Words words = new Words(line);
    String implied = form.category();
    String category = implied != null ? implied : words.next();
    if (form.hasClass()) {
      words.next();
    }
    String type = form.hasType() ? words.next() : "";
    String name = words.next();
    return new DefinitionLine(form, category, type, name, line.substring(words.at).strip());
  }

  /** A word ends at a blank. Bare braces make a word of their own, with or without blanks. */
  private static final class Words {
    private final String line;
    private int at;

    Words(String line) {
      this.line = line;
    }

    String next() {
      int start = TexinfoSyntax.skipBlanks(line, at);
      at = start;
      if (line.startsWith("{", start)) {
        at = TexinfoSyntax.groupEnd(line, start, line.length());
        return line.substring(start, at);
      }
      while (at < line.length()
          && !TexinfoSyntax.isBlank(line.charAt(at))
          && line.charAt(at) != '{') {
        at = line.charAt(at) == '@' ? commandEnd() : at + 1;
      }
      return line.substring(start, at);
    }

    private int commandEnd() {
      int end = TexinfoSyntax.commandEnd(line, at, line.length());
      boolean named = TexinfoSyntax.nameEnd(line, at + 1) == end;
      int brace = named ? TexinfoSyntax.skipBlanks(line, end) : end;
      boolean takesBraces = named || "\"'`^~=,".indexOf(line.charAt(end - 1)) >= 0;
      return takesBraces && line.startsWith("{", brace)
          ? TexinfoSyntax.groupEnd(line, brace, line.length())
          : end;
    }
  }
}
