package org.doccov.internal.texinfo.expand;

import java.util.Arrays;

/** Hands out one string for each command name, as a manual uses a few names very many times. */
final class CommandNamePool {
  /** Several times the commands that a manual uses, so that few share a slot. */
  private static final int SLOTS = 1024;

  private final String[] recent = new String[SLOTS];

  CommandNamePool() {
    Arrays.fill(recent, "");
  }

  String of(String text, int from, int to) {
    int slot = ((text.charAt(from) * 31 + text.charAt(to - 1)) * 31 + (to - from)) % recent.length;
    if (recent[slot].length() != to - from || !text.startsWith(recent[slot], from)) {
      recent[slot] = text.substring(from, to);
    }
    return recent[slot];
  }
}
