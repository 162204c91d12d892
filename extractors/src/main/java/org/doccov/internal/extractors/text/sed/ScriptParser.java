package org.doccov.internal.extractors.text.sed;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.doccov.internal.extractors.text.sed.regex.PosixRegex;
import org.doccov.internal.extractors.text.sed.regex.SedException;
import org.jspecify.annotations.Nullable;

/** Parses a script into a flat list of commands, in which blocks and labels have become jumps. */
final class ScriptParser {
  private static final String WHITE_SPACE = " \t\n\r\f\013";

  /** Where GNU sed folds the lines of {@code l}. */
  private static final int DEFAULT_WIDTH = 70;

  /** Bounds the memory for all the compiled regexes of one script. */
  private static final int MOST_REGEX_PARTS = 300_000;

  private static final SedCommand.Argument NONE = new SedCommand.None();

  private record Branch(int index, String label, int offset) {}

  private final ScriptCursor script;
  private final List<SedCommand> commands = new ArrayList<>();
  private final Deque<Integer> openBlocks = new ArrayDeque<>();
  private final Map<String, Integer> labels = new HashMap<>();
  private final List<Branch> branches = new ArrayList<>();
  private int regexParts;

  private ScriptParser(String text) {
    this.script = new ScriptCursor(text);
  }

  static List<SedCommand> parse(String text) {
    ScriptParser parser = new ScriptParser(text);
    try {
      return parser.readAll();
    } catch (SedException invalid) {
      int character = Math.max(1, parser.script.offset());
      throw new SedException("is not valid at character " + character + ": " + invalid.reason());
    }
  }

  private List<SedCommand> readAll() {
    script.skipAll(WHITE_SPACE + ';');
    while (script.peek() != ScriptCursor.END) {
      readCommand(AddressParser.read(script));
      script.skipAll(WHITE_SPACE + ';');
    }
    if (!openBlocks.isEmpty()) {
      throw new SedException("a { is never closed; add }");
    }
    labels.put("", commands.size());
    for (Branch branch : branches) {
      Integer target = labels.get(branch.label());
      if (target == null) {
        script.moveTo(branch.offset());
        throw new SedException(
            "there is no label '" + branch.label() + "'; add ':" + branch.label() + "'");
      }
      aim(branch.index(), target);
    }
    return commands;
  }

  private void readCommand(AddressRange selector) {
    int verb = script.next();
    switch (verb) {
      case '#', ':', '}' -> readStructure(selector, verb);
      case '{' -> {
        openBlocks.push(commands.size());
        add(selector, verb, NONE);
      }
      case 'b', 't', 'T' -> {
        String label = readLabel();
        branches.add(new Branch(commands.size(), label, script.offset()));
        add(selector, verb, NONE);
      }
      case 'a', 'i', 'c' -> add(selector, verb, readText(verb));
      case 'v' -> readLabel();
      default -> {
        add(selector, verb, readArgument(selector, verb));
        endCommand();
      }
    }
  }

  private void readStructure(AddressRange selector, int verb) {
    if (selector.first() != null) {
      throw new SedException("'" + (char) verb + "' takes no address; add a command after it");
    }
    if (verb == '#') {
      script.readUntil("\n");
    } else if (verb == ':') {
      String label = readLabel();
      if (label.isEmpty()) {
        throw new SedException("':' needs a label; add one");
      }
      labels.put(label, commands.size());
    } else if (openBlocks.isEmpty()) {
      throw new SedException("a } closes no block; remove it");
    } else {
      aim(openBlocks.pop(), commands.size());
      endCommand();
    }
  }

  private SedCommand.Argument readArgument(AddressRange selector, int verb) {
    return switch (verb) {
      case '=', 'd', 'D', 'F', 'g', 'G', 'h', 'H', 'n', 'N', 'p', 'P', 'x', 'z' -> NONE;
      case 's' -> SedSubstitution.read(script);
      case 'y' -> Transliteration.read(script);
      case 'l' -> new SedCommand.Width(readNumber(DEFAULT_WIDTH));
      case 'q', 'Q' -> {
        if (selector.last() != null) {
          throw new SedException("'" + (char) verb + "' takes one address at most; drop the range");
        }
        // The exit status is no part of what a script prints.
        readNumber(0);
        yield NONE;
      }
      case 'w', 'W' -> throw refused("command", verb, "writes a file; use 'p' to print");
      case 'e' -> throw refused("command", verb, "runs a program; use the 'command' extractor");
      case 'r', 'R' -> throw refused("command", verb, "reads a file; list that among the inputs");
      case ScriptCursor.END, '\n', ';' ->
          throw new SedException("a command is missing after the address; add one, such as 'p'");
      default ->
          throw new SedException(
              "there is no command '"
                  + Character.toString(verb)
                  + "'; to print group 1 of a regex, write s/.*\\(REGEX\\).*/\\1/p");
    };
  }

  static SedException refused(String what, int letter, String because) {
    return new SedException(
        "the " + what + " '" + (char) letter + "' is refused, as it " + because);
  }

  private int readNumber(int whenAbsent) {
    script.skipBlanks();
    return script.atDigit() ? script.readNumber() : whenAbsent;
  }

  private String readLabel() {
    script.skipBlanks();
    return script.readUntil(WHITE_SPACE + ";}#");
  }

  /** Reads POSIX's form, with the text on the next line, or GNU's, with it on the same line. */
  private SedCommand.Argument readText(int verb) {
    script.skipBlanks();
    if (script.peek() == ScriptCursor.END) {
      throw new SedException("'" + (char) verb + "' needs a text; add one");
    }
    if (script.take('\\')) {
      script.take('\n');
    }
    StringBuilder text = new StringBuilder();
    for (int c = script.next(); c != '\n' && c != ScriptCursor.END; c = script.next()) {
      String escaped = c == '\\' ? SedEscapes.read(script) : null;
      if (escaped != null) {
        text.append(escaped);
      } else if (c != '\\') {
        text.appendCodePoint(c);
      } else if (script.peek() != ScriptCursor.END) {
        text.appendCodePoint(script.next());
      }
    }
    return new SedCommand.Text(text.toString());
  }

  private void endCommand() {
    script.skipAll(" \t\r");
    if (script.peek() != ScriptCursor.END && !script.atOneOf("\n;}#")) {
      throw new SedException(
          "'" + Character.toString(script.next()) + "' follows a whole command; put ; before it");
    }
  }

  private void add(AddressRange selector, int verb, SedCommand.Argument argument) {
    commands.add(new SedCommand(selector, (char) verb, argument));
    regexParts += size(selector.first()) + size(selector.last());
    if (argument instanceof SedSubstitution substitution) {
      regexParts += size(substitution.regex());
    }
    if (regexParts > MOST_REGEX_PARTS) {
      throw new SedException(
          "its regexes have over "
              + MOST_REGEX_PARTS
              + " parts with their counts written out; lower them");
    }
  }

  private static int size(@Nullable SedAddress address) {
    return address instanceof SedAddress.Matching matching ? size(matching.regex()) : 0;
  }

  private static int size(@Nullable PosixRegex regex) {
    return regex == null ? 0 : regex.size();
  }

  private void aim(int index, int target) {
    commands.set(index, commands.get(index).with(new SedCommand.Jump(target - index - 1)));
  }
}
