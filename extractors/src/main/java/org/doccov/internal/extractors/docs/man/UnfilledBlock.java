package org.doccov.internal.extractors.docs.man;

import java.util.ArrayList;
import java.util.List;
import org.doccov.api.Location;
import org.doccov.internal.extractors.docs.outline.Outline;
import org.doccov.internal.extractors.docs.outline.PartKind;
import org.doccov.internal.extractors.docs.outline.PlacedLine;

/**
 * The lines between {@code .nf} and {@code .fi}: an example, or a list that is laid out by hand.
 */
final class UnfilledBlock {
  private final Outline outline;
  private final PageEntries entries;
  private final List<OutputLine> lines = new ArrayList<>();

  UnfilledBlock(Outline outline, PageEntries entries) {
    this.outline = outline;
    this.entries = entries;
  }

  void append(String text, Location where, boolean marked) {
    if (!text.isBlank()) {
      outline.text();
    }
    if (!lines.isEmpty() && !last().endsInputLine()) {
      last().append(text, marked);
    } else if (outline.wantsCodeBlocks() || outline.wants(PartKind.LABEL)) {
      lines.add(new OutputLine(text, where, marked));
    }
  }

  void blankLine() {
    if (!lines.isEmpty()) {
      lines.add(new OutputLine("\n", last().location(), false));
    }
  }

  private OutputLine last() {
    return lines.get(lines.size() - 1);
  }

  void end(boolean mayBeList) {
    while (!lines.isEmpty() && last().text().isBlank()) {
      lines.remove(lines.size() - 1);
    }
    if (mayBeList && outline.wants(PartKind.LABEL) && OutputLine.areList(lines)) {
      entries.labels(lines);
    }
    if (outline.wantsCodeBlocks() && !lines.isEmpty()) {
      List<PlacedLine> block = new ArrayList<>();
      for (OutputLine line : lines) {
        block.add(line.firstInputLine());
      }
      entries.codeBlock(block);
    }
    lines.clear();
  }
}
