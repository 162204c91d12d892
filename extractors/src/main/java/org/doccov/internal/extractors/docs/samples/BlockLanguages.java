package org.doccov.internal.extractors.docs.samples;

/** What the language of a code block says about its content. */
final class BlockLanguages {
  private BlockLanguages() {}

  /** Whether it could be anything. */
  static boolean isPlain(String language) {
    return switch (language) {
      case "",
          "text",
          "txt",
          "plain",
          "plaintext",
          "none",
          "nohighlight",
          "no-highlight",
          "raw",
          "default",
          "output",
          "help",
          "usage",
          "man",
          "cli",
          "conf",
          "cfg",
          "config" ->
          true;
      default -> false;
    };
  }

  static boolean isShell(String language) {
    return switch (language) {
      case "sh",
          "bash",
          "zsh",
          "fish",
          "shell",
          "console",
          "terminal",
          "shell-session",
          "sh-session",
          "shellsession",
          "shell-script",
          "shellscript",
          "cmd",
          "bat",
          "powershell",
          "ps1" ->
          true;
      default -> false;
    };
  }
}
