package org.doccov.internal.rules.tree;

import java.util.Objects;
import org.doccov.api.Location;
import org.doccov.api.Problem;
import org.doccov.spi.SourceText;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.scanner.ScannerException;

/**
 * Says what to do about a YAML error, from the characters at which the parser started and stopped.
 */
final class YamlErrors {
  private static final char END_OF_TEXT = 0;

  private YamlErrors() {}

  static String needsQuotes(char first) {
    return "YAML gives a leading "
        + first
        + " a meaning of its own; put the value in single quotes";
  }

  static Problem explain(SourceText text, YAMLException failure) {
    if (failure instanceof ReaderException control) {
      int offset = Math.max(0, text.text().indexOf(control.getCodePoint()));
      return Problem.at(
          text.locationAt(offset),
          "YAML does not allow the control character on this line; remove it");
    }
    if (!(failure instanceof MarkedYAMLException marked) || marked.getProblemMark() == null) {
      return Problem.in(text.file().name(), "this is not valid YAML: " + failure.getMessage());
    }
    Mark found = marked.getProblemMark();
    Mark opened = Objects.requireNonNullElse(marked.getContextMark(), found);
    boolean inToken = failure instanceof ScannerException;
    char first = charAt(text, opened);
    boolean atEnd = charAt(text, found) == END_OF_TEXT;
    if (inToken && "*&!@`%".indexOf(first) >= 0) {
      return at(text, found, needsQuotes(first));
    } else if (inToken && charAt(text, found) == '\t') {
      return at(text, found, "YAML does not allow tabs for indentation; use spaces");
    } else if (atEnd && (!inToken || first == '"' || first == '\'')) {
      return at(text, opened, "a quote or bracket that opens here is never closed; close it");
    } else if (inToken && first == '"') {
      return at(
          text, found, "in double quotes YAML reads a backslash as an escape; use single quotes");
    } else if (inToken && opened.getLine() < found.getLine() && "'|>".indexOf(first) < 0) {
      return at(
          text,
          opened,
          "this line is not 'key: value'; add the colon and a space after it, or correct the indentation");
    }
    return at(
        text,
        found,
        "this is not valid YAML: "
            + marked.getProblem()
            + "; check the "
            + (first == '[' || first == '{' ? "commas and brackets" : "indentation")
            + ", and put any value that holds one of [ ] { } , : # in single quotes");
  }

  /** A mark counts code points. */
  private static char charAt(SourceText text, Mark mark) {
    String all = text.text();
    return mark.getIndex() < all.codePointCount(0, all.length())
        ? all.charAt(all.offsetByCodePoints(0, mark.getIndex()))
        : END_OF_TEXT;
  }

  private static Problem at(SourceText text, Mark mark, String message) {
    return Problem.at(
        new Location(
            text.file().name(), Math.max(1, Math.min(mark.getLine() + 1, text.lineCount()))),
        message);
  }
}
