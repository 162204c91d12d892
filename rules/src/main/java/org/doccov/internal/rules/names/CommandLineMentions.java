package org.doccov.internal.rules.names;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.doccov.internal.text.OptionNames;
import org.doccov.spi.Item;

/** Finds the options on the command lines of a manual that run a program. */
public final class CommandLineMentions {
  /** A quoted text, an operator that ends a command, or a word. */
  private static final Pattern TOKEN =
      Pattern.compile("[|;&()`]|(?:\"[^\"]*+\"?|'[^']*+'?|\\[[^\\]]*+]?|[^\\s|;&()`\"'\\[]++)++");

  /** What may stand before the program: a prompt, a variable, or a command that only runs it. */
  private static final Pattern LEAD =
      Pattern.compile("\\S*[$%>]|#|\\w+=.*|sudo|time|exec|env|nohup|npx|then|do");

  private static final Pattern OPTION =
      Pattern.compile("(--[A-Za-z0-9][\\w.-]*\\w|-[A-Za-z][\\w-]*)(?:[=:].*|(?<=^-[A-Za-z]).*)?");

  /** Placeholders, and the options that parsing libraries add by themselves. */
  private static final Pattern NO_OPTION =
      Pattern.compile(
          "--?(?:no-)?(?:[A-Z_]{3,}|(?:long-?)?options?\\d?|opts?|flags?|foo|bar|xx+|name)|--(?:help|version|usage)|-[hV]|-(?:pid|sig|signal|num|number|count)");

  private final List<String> programs;
  private final NavigableSet<String> known;
  private final List<Item> unknown = new ArrayList<>();
  private final boolean beforeOperands;
  private boolean atStart = true;
  private boolean inProgram;

  /** For each open parenthesis or backquote, whether the command around it runs the program. */
  private final Deque<Boolean> around = new ArrayDeque<>();

  private boolean inBackquotes;

  private CommandLineMentions(List<String> programs, boolean beforeOperands, Set<String> known) {
    this.beforeOperands = beforeOperands;
    this.programs = programs;
    this.known = new TreeSet<>(known);
  }

  /** Takes spans of inline code, and lines of examples, which end in a line break. */
  public static List<Item> unknownOptions(
      List<Item> texts, List<String> programs, boolean beforeOperands, Set<String> known) {
    CommandLineMentions reader = new CommandLineMentions(programs, beforeOperands, known);
    for (Item text : texts) {
      if (reader.inProgram || reader.namesProgram(text.id()) || text.id().endsWith("\\\n")) {
        reader.read(text);
      }
      if (!text.id().endsWith("\n") || !text.id().stripTrailing().endsWith("\\")) {
        reader.startCommand();
        reader.around.clear();
        reader.inBackquotes = false;
      }
    }
    return reader.unknown;
  }

  private void startCommand() {
    atStart = true;
    inProgram = false;
  }

  private void read(Item line) {
    for (Matcher token = TOKEN.matcher(line.id()); token.find(); ) {
      String word = token.group();
      if (word.length() == 1 && "|;&()`".contains(word)) {
        readOperator(word.charAt(0), line.id().startsWith("$(", token.start() - 1));
      } else if (atStart) {
        inProgram =
            programs.contains(
                word.substring(word.lastIndexOf('/') + 1).replaceFirst("\\.(exe|sh|bat|cmd)$", ""));
        atStart = !inProgram && LEAD.matcher(word).matches();
      } else if (word.equals("--") || word.startsWith("#") || word.startsWith(">")) {
        inProgram = false;
      } else if (inProgram) {
        Matcher option = OPTION.matcher(word);
        // "kite -S: text" is a message that the program prints.
        if (option.matches() && !word.endsWith(":")) {
          check(option.group(1), line);
        }
        // A word after an option may be its argument, but one cannot tell.
        inProgram = !beforeOperands || word.startsWith("-") || word.equals("\\");
      }
    }
  }

  /** After a substitution, as in {@code kite -j $(nproc) --all}, the command around it goes on. */
  private void readOperator(char operator, boolean afterDollar) {
    inBackquotes ^= operator == '`';
    if (operator == '(' || (operator == '`' && inBackquotes)) {
      around.push(inProgram && (operator == '`' || afterDollar));
    } else if ((operator == ')' || operator == '`') && !around.isEmpty() && around.pop()) {
      atStart = false;
      inProgram = true;
      return;
    }
    startCommand();
  }

  private void check(String option, Item line) {
    if (known.contains(option) || NO_OPTION.matcher(option).matches()) {
      return;
    }
    if (option.startsWith("--")) {
      String positive = option.replaceFirst("^--no-?", "--");
      // Most parsers take any unambiguous start of a long name.
      if (!known.contains(positive)
          && known.subSet(option, option + Character.MAX_VALUE).isEmpty()) {
        add(option, line);
      }
    } else if (known.stream().anyMatch(OptionNames::isLetter)
        && !known.contains(option.substring(0, 2))
        && !known.contains("-" + option)) {
      // What follows a letter is its argument, or more letters.
      add(
          known.stream().anyMatch(name -> OptionNames.isLong(name) && !name.startsWith("--"))
              ? option
              : option.substring(0, 2),
          line);
    }
  }

  private void add(String option, Item line) {
    unknown.add(Item.of(option, line.location()).withExempt(line.exempt()));
  }

  private boolean namesProgram(String text) {
    for (String program : programs) {
      if (text.contains(program)) {
        return true;
      }
    }
    return false;
  }
}
