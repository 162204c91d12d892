package org.doccov.internal.texinfo.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.doccov.api.Location;
import org.doccov.internal.texinfo.syntax.PlainText;
import org.doccov.internal.texinfo.syntax.TexinfoSyntax;

/**
 * A stretch of the expanded manual, with its markup. Spaces stand for its comments.
 *
 * @param start its offset
 */
public record Passage(String written, int start) {
  /** The commands whose argument is code. */
  private static final Set<String> CODE =
      Set.of("code", "option", "samp", "command", "env", "kbd", "t", "verb");

  /** A span in code or bold type. */
  public record Span(Passage text, boolean isCode) {}

  /** In -I@var{dir}, only the markup tells where the option ends. */
  static String withArgumentsApart(String written) {
    return written.contains("@var")
        ? written.replaceAll("((?:^|[\\s,{|])-\\p{L}}?)(?=@var\\{)", "$1 ")
        : written;
  }

  public String plain(Location where) {
    return PlainText.of(withArgumentsApart(written), where);
  }

  public boolean isBlank() {
    return written.isBlank();
  }

  /** The offset of its first character that is no white space. */
  public int textStart() {
    return start + (isBlank() ? 0 : written.length() - written.stripLeading().length());
  }

  Passage slice(int from, int to) {
    return new Passage(written.substring(from, to), start + from);
  }

  /** The outermost spans. */
  public List<Span> spans() {
    List<Span> spans = new ArrayList<>(0);
    for (int at = written.indexOf('@'); at >= 0; ) {
      int brace = TexinfoSyntax.nameEnd(written, at + 1);
      String name = written.substring(at + 1, brace);
      int end = TexinfoSyntax.commandEnd(written, at, written.length());
      if (written.startsWith("{", brace)
          && (CODE.contains(name) || name.equals("b") || name.equals("strong"))) {
        end = name.equals("verb") ? end : TexinfoSyntax.groupEnd(written, brace, written.length());
        spans.add(new Span(slice(at, end), CODE.contains(name)));
      }
      at = written.indexOf('@', end);
    }
    return spans;
  }

  /** The parts between the uses of a command. */
  List<Passage> split(String command) {
    List<Passage> parts = new ArrayList<>();
    int from = 0;
    for (int at = written.indexOf('@'); at >= 0; ) {
      int end = TexinfoSyntax.commandEnd(written, at, written.length());
      if (end == at + 1 + command.length() && written.startsWith(command, at + 1)) {
        parts.add(slice(from, at));
        from = end;
      }
      at = written.indexOf('@', end);
    }
    parts.add(slice(from, written.length()));
    return parts;
  }
}
