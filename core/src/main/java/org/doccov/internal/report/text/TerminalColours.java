package org.doccov.internal.report.text;

/** Terminal colours, or none. */
record TerminalColours(boolean enabled) {
  String bold(String text) {
    return paint("1", text);
  }

  String red(String text) {
    return paint("31", text);
  }

  String yellow(String text) {
    return paint("33", text);
  }

  String verdict(boolean passed) {
    return passed ? paint("32", "passed") : red("FAILED");
  }

  private String paint(String code, String text) {
    return enabled ? "\033[" + code + "m" + text + "\033[0m" : text;
  }
}
