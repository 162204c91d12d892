package org.doccov.internal.extractors.docs.man;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.doccov.api.DoccovException;
import org.doccov.api.Location;
import org.doccov.internal.Limits;
import org.doccov.internal.run.WorkBudget;
import org.jspecify.annotations.Nullable;

/** A page's strings, macros and number registers, and their interpolation into a line. */
final class RoffDefinitions {
  /** The width of a character on a terminal, in basic units. */
  private static final int CELL_WIDTH = 24;

  private final WorkBudget budget;

  /** Strings and macros share their names. */
  private final Map<String, String> texts = new HashMap<>();

  private final Map<String, Integer> registers = new HashMap<>();

  /** What \n+ and \n- change each register by. */
  private final Map<String, Integer> steps = new HashMap<>();

  private final StringBuilder diverted = new StringBuilder();
  private String diversion = "";

  RoffDefinitions(WorkBudget budget) {
    this.budget = budget;
    // What groff 1.23 (.g, .x, .y) and its macro packages define on a terminal of 78 columns (.l).
    registers.putAll(Map.of(".g", 1, ".H", CELL_WIDTH, ".V", 40, ".x", 1, ".y", 23, ".l", 1872));
    texts.putAll(Map.of(".T", "utf8", "lq", "\\(lq", "rq", "\\(rq", "R", "\\(rg", "Tm", "\\(tm"));
    texts.putAll(Map.of("Lt", "<", "Gt", ">", "Le", "\\(<=", "Ge", "\\(>=", "Ne", "\\(!="));
    texts.putAll(Map.of("Ba", "|", "Am", "&", "q", "\\(dq", "Lq", "\\(lq", "Rq", "\\(rq"));
    texts.putAll(Map.of("Pm", "\\(+-", "la", "\\(la", "ra", "\\(ra"));
  }

  @Nullable String text(String name) {
    return texts.get(name);
  }

  void define(String name, String text, boolean append, Location where) {
    String whole = append ? texts.getOrDefault(name, "") + text : text;
    budget.spend(whole.length(), where);
    texts.put(name, whole);
  }

  /** Starts a diversion, or ends it if the name is empty. Its text can then be used as a string. */
  void divertTo(String name, boolean append, Location where) {
    if (!diversion.isEmpty()) {
      define(diversion, diverted.toString().strip(), true, where);
    }
    diverted.setLength(0);
    diversion = name;
    if (!name.isEmpty() && !append) {
      remove(name);
    }
  }

  void divert(String line, Location where) {
    if (!diversion.isEmpty()) {
      budget.spend(line.length(), where);
      diverted.append(line).append(' ');
    }
  }

  void remove(String name) {
    texts.remove(name);
  }

  boolean hasRegister(String name) {
    return registers.containsKey(name);
  }

  void removeRegister(String name) {
    registers.remove(name);
  }

  /** Sets a register; an expression with a sign adds to it. */
  void setRegister(String name, String expression, String step) {
    if (!step.isEmpty()) {
      steps.put(name, new RoffExpression(step, 0).value());
    }
    int base = RoffEscapes.afterSign(expression, 0) > 0 ? registers.getOrDefault(name, 0) : 0;
    registers.put(name, base + new RoffExpression(expression, 0).value());
  }

  /** Puts strings, registers, arguments and widths in place, and leaves other escapes alone. */
  String interpolate(String line, RoffInput input) {
    return line.indexOf('\\') < 0 ? line : expand(line, input, false, 0);
  }

  /**
   * The same for the body of a definition, where a doubled backslash delays an escape until the
   * call.
   */
  String copy(String line, RoffInput input) {
    return line.indexOf('\\') < 0 ? line : expand(line, input, true, 0);
  }

  private String expand(String text, RoffInput input, boolean copyMode, int depth) {
    if (depth > Limits.MACRO_DEPTH) {
      throw tooDeep(input.location(), "strings");
    }
    StringBuilder out = new StringBuilder(text.length());
    boolean inQuotes = false;
    for (int at = 0; at < text.length(); ) {
      char c = text.charAt(at);
      if (c != '\\' || at + 1 == text.length()) {
        inQuotes ^= c == '"';
        out.append(c);
        at++;
        continue;
      }
      // \E is a backslash that copy mode leaves alone.
      int backslash =
          !copyMode && text.charAt(at + 1) == 'E' && at + 2 < text.length() ? at + 1 : at;
      char escape = text.charAt(backslash + 1);
      if (escape == '*' || escape == 'n' || escape == '$' || (escape == 'w' && !copyMode)) {
        at = RoffEscapes.end(text, backslash);
        budget.spendLines(1, at - backslash, input.location());
        String value = value(text, backslash, at, input, depth + 1);
        value = value.indexOf('\\') < 0 ? value : expand(value, input, copyMode, depth + 1);
        budget.spend(value.length(), input.location());
        // A quote that a string brings does not end the argument that it stands in.
        out.append(inQuotes && !copyMode ? value.replace("\"", "\\(dq") : value);
      } else {
        out.append(copyMode && (escape == '\\' || escape == '.') ? "" : "\\").append(escape);
        at = backslash + 2;
      }
    }
    return out.toString();
  }

  private String value(String text, int backslash, int end, RoffInput input, int depth) {
    char escape = text.charAt(backslash + 1);
    if (escape == 'w') {
      String measured = expand(RoffEscapes.quoted(text, backslash, end), input, false, depth);
      return String.valueOf(CELL_WIDTH * RoffText.plain(measured).length());
    }
    int start = escape == 'n' ? RoffEscapes.afterSign(text, backslash + 2) : backslash + 2;
    String name = RoffEscapes.name(text, start, end);
    name = name.indexOf('\\') < 0 ? name : expand(name, input, false, depth);
    if (escape == '$') {
      return argument(name, input.arguments());
    } else if (escape == 'n') {
      if (start > backslash + 2) {
        int sign = text.charAt(start - 1) == '-' ? -1 : 1;
        registers.merge(name, sign * steps.getOrDefault(name, 0), Integer::sum);
      }
      int count = Math.max(0, input.arguments().size() - 1);
      return String.valueOf(name.equals(".$") ? count : registers.getOrDefault(name, 0));
    }
    int space = name.indexOf(' ');
    return texts.getOrDefault(space < 0 ? name : name.substring(0, space), "");
  }

  private static String argument(String name, List<String> arguments) {
    if (arguments.isEmpty()) {
      return "";
    }
    List<String> given = arguments.subList(1, arguments.size());
    if (name.equals("*")) {
      return String.join(" ", given);
    } else if (name.equals("@") || name.equals("^")) {
      StringBuilder quoted = new StringBuilder();
      for (String each : given) {
        quoted
            .append(quoted.isEmpty() ? "\"" : " \"")
            .append(each.replace("\"", "\\(dq"))
            .append('"');
      }
      return quoted.toString();
    }
    int index = new RoffExpression(name, 0).value();
    return index >= 0 && index < arguments.size() ? arguments.get(index) : "";
  }

  static DoccovException tooDeep(Location where, String what) {
    return new DoccovException(
        where,
        what
            + " are nested deeper than the limit of "
            + Limits.MACRO_DEPTH
            + " here; look for one that uses itself");
  }
}
