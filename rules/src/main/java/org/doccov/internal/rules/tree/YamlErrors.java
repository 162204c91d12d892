package org.doccov.internal.rules.tree;

import java.util.Objects;
import org.doccov.api.Location;
import org.doccov.api.Problem;
import org.doccov.spi.SourceText;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.reader.ReaderException;

/** Turns the YAML parser's complaints into what the user should do. */
final class YamlErrors {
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
    String context = Objects.toString(marked.getContext(), "");
    String fault = Objects.toString(marked.getProblem(), "");
    boolean neverEnds =
        fault.contains("end of stream")
            || fault.contains("stream end")
            || context.contains("simple key");
    Mark mark =
        neverEnds && marked.getContextMark() != null
            ? marked.getContextMark()
            : marked.getProblemMark();
    int line = Math.max(1, Math.min(mark.getLine() + 1, text.lineCount()));
    return Problem.at(new Location(text.file().name(), line), advice(context, fault, neverEnds));
  }

  private static String advice(String context, String fault, boolean neverEnds) {
    String quoting = "put any value that holds one of [ ] { } , : # in single quotes";
    if (context.contains("alias")) {
      return needsQuotes('*');
    } else if (context.contains("anchor")) {
      return needsQuotes('&');
    } else if (context.contains("tag")) {
      return needsQuotes('!');
    } else if (fault.contains("TAB")) {
      return "YAML does not allow tabs for indentation; use spaces";
    } else if (fault.contains("cannot start any token")) {
      return needsQuotes(fault.charAt(fault.indexOf('\'') + 1));
    } else if (fault.contains("escape")) {
      return "in double quotes YAML reads a backslash as an escape; use single quotes";
    } else if (context.contains("simple key")) {
      return "this line is not 'key: value'; add the colon and a space after it, or correct the indentation";
    } else if (neverEnds) {
      return "a quote or bracket that opens here is never closed; close it";
    } else if (context.contains("flow")) {
      return "this is not valid YAML: " + fault + "; check the commas and brackets, and " + quoting;
    }
    return "this is not valid YAML: " + fault + "; check the indentation, and " + quoting;
  }
}
