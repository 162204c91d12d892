package org.doccov.internal.extractors.text.sed;

import java.util.Random;

/** Makes up valid scripts that always end, and inputs that they are likely to match. */
final class ScriptGenerator {
  private final Random random;
  private int groups;
  private int labels;

  ScriptGenerator(long seed) {
    this.random = new Random(seed);
    random.nextLong();
  }

  String input() {
    StringBuilder text = new StringBuilder();
    for (int lines = 1 + random.nextInt(8); lines > 0; lines--) {
      for (int length = random.nextInt(9); length > 0; length--) {
        text.append(
            any("a", "a", "a", "b", "b", "ab", "c", "A", "B", " ", "_", "-", "1", "(", "."));
      }
      text.append('\n');
    }
    return text.toString();
  }

  /** The first regex, which always runs, gives the empty regex something to stand for. */
  String script() {
    return "/a/{\n}\n" + commands(0) + any("p\n", "l\n", "$p\n", "");
  }

  private String commands(int depth) {
    StringBuilder script = new StringBuilder();
    for (int count = 1 + random.nextInt(4); count > 0; count--) {
      script.append(command(depth));
    }
    return script.toString();
  }

  private String command(int depth) {
    String end = any(";", "\n", " ; ");
    return switch (random.nextInt(depth < 2 ? 14 : 11)) {
      case 0, 1, 2, 3 -> selector() + substitution() + end;
      case 4, 5, 6 -> selector() + any("p", "p", "P", "h", "H", "g", "G", "x", "n", "N", "N") + end;
      case 7 -> selector() + any("d", "=", "z", "l 7", "y/ab\\n/b\\n_/", "b", "t", "T") + end;
      case 8 -> selector() + any("a one", "i\\\n two", "c three\\\nfour") + "\n";
      case 9 -> address() + any("q", "Q") + end;
      case 10 -> "$!{" + any("N", "$!N;N") + ";" + any("P", "p", "=") + ";D}" + end;
      case 11 -> {
        String label = "x" + labels++;
        yield selector() + any("b", "t ", "T") + label + end + commands(2) + ":" + label + end;
      }
      case 12 -> {
        String label = "x" + labels++;
        yield ":"
            + label
            + end
            + any("s/ab/b/", "s/\\(.\\)\\1/\\1/", "s/\\n//")
            + ";t"
            + label
            + end;
      }
      default -> selector() + "{" + commands(depth + 1) + "}" + end;
    };
  }

  private String selector() {
    String not = random.nextInt(6) == 0 ? "!" : "";
    return switch (random.nextInt(9)) {
      case 0, 1 -> address() + not;
      case 2, 3 -> address() + "," + any(address(), address(), "+1", "+0", "~2", "~3") + not;
      case 4 -> "0,/" + regex() + "/" + not;
      default -> "";
    };
  }

  private String address() {
    return switch (random.nextInt(8)) {
      case 0, 1 -> Integer.toString(1 + random.nextInt(6));
      case 2 -> any("$", "1~2", "0~3", "//");
      case 3 -> "\\," + regex().replace(",", "\\,") + ",";
      default -> "/" + regex() + "/" + any("", "", "", "I", "M");
    };
  }

  private String substitution() {
    if (random.nextInt(12) == 0) {
      return "s//<&>/" + any("", "g", "p");
    }
    StringBuilder command = new StringBuilder("s/").append(regex()).append('/');
    for (int parts = random.nextInt(5); parts > 0; parts--) {
      String group = groups == 0 ? "&" : "\\" + (1 + random.nextInt(Math.min(9, groups)));
      command.append(any(group, group, "<" + group + ">", "&", "x", "Y", "\\n", "\\&"));
      command.append(random.nextInt(5) == 0 ? any("\\U", "\\L", "\\E", "\\ua", "\\l&") : "");
    }
    return command + "/" + any("", "", "g", "2", "2g") + any("", "p") + any("", "", "", "I", "M");
  }

  /** Anchors stay at the ends: within repeated groups, GNU sed's matcher gets them wrong. */
  private String regex() {
    groups = 0;
    String start = any("", "", "", "", "", "^", "^", "\\<", "\\b", "\\`");
    return start + choice(0) + any("", "", "", "", "", "$", "\\>", "\\b", "\\'");
  }

  private String choice(int depth) {
    StringBuilder regex = new StringBuilder(sequence(depth));
    while (random.nextInt(4) == 0) {
      regex.append("\\|").append(sequence(depth));
    }
    return regex.toString();
  }

  private String sequence(int depth) {
    StringBuilder regex = new StringBuilder();
    for (int atoms = 1 + random.nextInt(3); atoms > 0; atoms--) {
      if (depth < 2 && random.nextInt(4) == 0) {
        groups++;
        // What a group holds after a round that matched nothing differs among versions of GNU sed.
        boolean repeats = random.nextInt(3) == 0;
        String body =
            repeats ? character() + any("", "\\|" + character() + "b") : choice(depth + 1);
        regex.append("\\(").append(body).append("\\)").append(repeats ? repetition() : "");
      } else {
        regex.append(character()).append(random.nextBoolean() ? "" : repetition());
      }
    }
    return regex.toString();
  }

  private String character() {
    return random.nextBoolean()
        ? any("a", "a", "b", "b", "c", ".", ".", " ", "(", "\\.", "\\n")
        : any(
            "[ab]", "[^a]", "[a-c_]", "[]a-]", "[[:upper:]]", "[^[:alpha:]]", "\\w", "\\W", "\\S");
  }

  private String repetition() {
    return any("*", "*", "*", "\\+", "\\?", "\\{2\\}", "\\{1,2\\}", "\\{1,\\}");
  }

  private String any(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
