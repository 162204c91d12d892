package org.doccov.internal.texinfo.source;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** One source file as written, with nothing expanded, and all its conditionals' branches. */
public final class SourceScan {
  /**
   * A command that the checks act on: an annotation, a conditional or an include.
   *
   * @param start the offset of its at sign
   * @param node the name of the last node above it in this file
   */
  public record Use(String command, int start, String node) {
    public int argumentStart() {
      return start + 1 + command.length();
    }
  }

  private final String text;
  private final BitSet code = new BitSet();
  private final BitSet inert = new BitSet();
  private final BitSet verbatim = new BitSet();
  final List<Use> uses = new ArrayList<>();
  final BitSet menuEntries = new BitSet();
  boolean ignored;

  SourceScan(String text) {
    this.text = text;
  }

  /** Scans a text whose line break is {@code \n}. */
  public static SourceScan of(String text) {
    SourceScan scan = new SourceScan(text);
    new SourceScanner(scan).run();
    return scan;
  }

  public String text() {
    return text;
  }

  public TextZone zone(int offset) {
    if (verbatim.get(offset)) {
      return TextZone.VERBATIM;
    }
    return inert.get(offset) ? TextZone.INERT : code.get(offset) ? TextZone.CODE : TextZone.PROSE;
  }

  void mark(int from, int to, TextZone zone) {
    switch (zone) {
      case CODE -> code.set(from, to);
      case INERT -> inert.set(from, to);
      case VERBATIM -> verbatim.set(from, to);
      case PROSE -> {}
    }
  }

  public List<Use> uses() {
    return uses;
  }

  public boolean startsMenuEntry(int offset) {
    return menuEntries.get(offset);
  }

  /** Whether the file holds the comment {@code @c imprimatur-ignore}. */
  public boolean ignored() {
    return ignored;
  }
}
