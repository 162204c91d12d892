package org.doccov.internal.extractors.docs.man;

import java.util.List;
import org.doccov.api.Location;
import org.doccov.spi.InputFile;
import org.doccov.spi.SourceText;
import org.jspecify.annotations.Nullable;

/** The lines of a file or of a macro's body, joined where they continue and without comments. */
final class RoffInput {
  private final String text;
  private final @Nullable InputFile file;
  private final RoffCharacters characters;
  private final List<String> arguments;
  private int position;
  private int nextLine = 1;
  private Location location;
  private String comment = "";

  RoffInput(SourceText source, RoffCharacters characters) {
    this.characters = characters;
    this.text = source.text();
    this.file = source.file();
    this.arguments = List.of();
    this.location = source.location(0);
  }

  /**
   * A macro's body. All its lines count as written at the call.
   *
   * @param arguments the macro's name, then its arguments
   */
  RoffInput(String body, List<String> arguments, Location call) {
    this.text = body;
    this.file = null;
    this.characters = new RoffCharacters();
    this.arguments = arguments;
    this.location = call;
  }

  boolean isFile() {
    return file != null;
  }

  List<String> arguments() {
    return arguments;
  }

  /** Where the last line starts. */
  Location location() {
    return location;
  }

  /** The comment that ended the last line, or nothing. */
  String comment() {
    return comment;
  }

  void skipRest() {
    position = text.length();
  }

  @Nullable String next() {
    if (position >= text.length()) {
      return null;
    }
    comment = "";
    StringBuilder line = new StringBuilder();
    do {
      if (file != null && line.isEmpty()) {
        location = new Location(file.name(), nextLine);
      }
    } while (appendPhysicalLine(line) && position < text.length());
    return line.toString();
  }

  /** Returns whether the line continues on the next. */
  private boolean appendPhysicalLine(StringBuilder line) {
    int end = text.indexOf('\n', position);
    end = end < 0 ? text.length() : end;
    String written = characters.withUsualEscapes(text.substring(position, end));
    written = line.isEmpty() ? characters.withUsualControl(written) : written;
    position = end + 1;
    nextLine++;
    for (int i = written.indexOf('\\'); i >= 0; i = written.indexOf('\\', i + 2)) {
      char escape = i + 1 < written.length() ? written.charAt(i + 1) : '\n';
      if (escape == '"' || escape == '#' || escape == '\n') {
        line.append(written, 0, i);
        comment = escape == '\n' ? comment : written.substring(i);
        if (escape == '#' && line.isEmpty()) {
          line.append(".");
          return false;
        }
        // The first line of a conditional block keeps its own number.
        return escape != '"' && !written.startsWith("\\{", i - 2);
      }
    }
    line.append(written);
    return false;
  }
}
