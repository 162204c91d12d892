package org.doccov.internal.extractors.docs.pod;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.doccov.api.Location;
import org.doccov.internal.extractors.docs.outline.PlacedLine;
import org.doccov.internal.extractors.docs.outline.PlacedText;
import org.doccov.spi.SourceText;

/**
 * A paragraph of POD. See perlpodspec, "Pod Definitions".
 *
 * @param command such as "head1"; empty for an ordinary or a verbatim paragraph
 * @param lines without the command
 */
record PodParagraph(String command, List<PlacedLine> lines) {
  private static final Pattern COMMAND = Pattern.compile("=([a-zA-Z][a-zA-Z0-9]*+)(?:\\s++|$)");

  /** The paragraphs of a file, without the code before the first command and after each =cut. */
  static List<PodParagraph> allOf(SourceText file) {
    List<PodParagraph> paragraphs = new ArrayList<>();
    PodParagraph open = null;
    boolean inPod = false;
    for (int i = 0; i < file.lineCount(); i++) {
      String line = file.line(i);
      Matcher command = COMMAND.matcher(line);
      boolean isCommand = command.lookingAt();
      if (isCommand && command.group(1).equals("cut")) {
        inPod = false;
        open = null;
      } else if (isCommand && (open == null || !open.command.isEmpty())) {
        // Authors leave out the blank line between two commands, such as two names of one entry.
        inPod = true;
        open = new PodParagraph(command.group(1), new ArrayList<>());
        open.lines.add(new PlacedLine(line.substring(command.end()), file.location(i)));
        paragraphs.add(open);
      } else if (line.isBlank()) {
        open = null;
      } else if (inPod) {
        if (open == null) {
          open = new PodParagraph("", new ArrayList<>());
          paragraphs.add(open);
        }
        open.lines.add(new PlacedLine(line, file.location(i)));
      }
    }
    return paragraphs;
  }

  Location start() {
    return lines.get(0).location();
  }

  boolean isVerbatim() {
    return command.isEmpty() && Character.isWhitespace(lines.get(0).text().charAt(0));
  }

  PlacedText written() {
    PlacedText text = new PlacedText();
    for (PlacedLine line : lines) {
      text.append(line.text() + "\n", line.location());
    }
    return text;
  }

  /** The paragraph without the first characters of its first line. */
  PodParagraph from(int offset) {
    List<PlacedLine> rest = new ArrayList<>(lines);
    rest.set(0, new PlacedLine(lines.get(0).text().substring(offset), start()));
    return new PodParagraph(command, rest);
  }
}
