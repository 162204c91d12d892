package org.doccov.internal.extractors.docs.outline;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.doccov.api.Location;
import org.doccov.internal.Limits;
import org.doccov.internal.run.WorkBudget;
import org.doccov.internal.text.IgnoreComments;
import org.doccov.internal.text.LeadingSpans;
import org.doccov.spi.Item;
import org.jspecify.annotations.Nullable;

/**
 * The parts of one document that a source selects, and the comments and spans that bear on them.
 */
final class SelectedParts {
  private final List<Location> unreadSamples = new ArrayList<>();

  /** A name and the spans of its other spellings may be wrapped over this many further lines. */
  private static final int WRAPPED_LINES = 3;

  private final List<OutlinePart> parts = new ArrayList<>();
  private final Map<String, IgnoreComments> comments = new HashMap<>();
  private final Map<String, BitSet> partLines = new HashMap<>();
  private final Map<String, Map<Integer, List<String>>> spansByLine = new HashMap<>();
  private final WorkBudget budget =
      new WorkBudget(
          Limits.EXPANDED_CHARS,
          "the selected text is over the limit of "
              + (Limits.EXPANDED_CHARS >> 20)
              + " MiB; select smaller elements");

  void add(OutlinePart part) {
    budget.spend(part.text().length(), part.location());
    parts.add(part);
  }

  /**
   * Notes that a line holds a part, selected or not, so that a comment above it exempts nothing
   * further on.
   */
  void noteLine(Location where) {
    partLines.computeIfAbsent(where.file(), file -> new BitSet()).set(where.line());
  }

  void noteSpan(String text, Location where) {
    List<String> spans =
        spansByLine
            .computeIfAbsent(where.file(), file -> new HashMap<>())
            .computeIfAbsent(where.line(), line -> new ArrayList<>());
    if (spans.size() < LeadingSpans.MOST) {
      spans.add(text);
    }
  }

  void noteIgnoreComment(Location where, boolean standsAlone) {
    comments
        .computeIfAbsent(where.file(), file -> new IgnoreComments())
        .add(where.line(), standsAlone);
  }

  List<OutlinePart> parts() {
    return parts;
  }

  /** Call it once the whole document is read. */
  Item itemOf(OutlinePart part) {
    return Item.of(part.text(), part.location())
        .withEntry(part.body() == null ? null : part.body().toEntry())
        .withSignature(part.signature())
        .withFact(LeadingSpans.FACT, leadingSpans(part))
        .withExempt(isExempt(part.location()));
  }

  private @Nullable LeadingSpans leadingSpans(OutlinePart part) {
    Map<Integer, List<String>> ofFile = spansByLine.get(part.location().file());
    if (ofFile == null) {
      return null;
    }
    List<String> near = new ArrayList<>();
    for (int line = part.location().line();
        line <= part.location().line() + WRAPPED_LINES;
        line++) {
      near.addAll(ofFile.getOrDefault(line, List.of()));
    }
    LeadingSpans spans = LeadingSpans.in(part.text(), near);
    return spans != null
            && ofFile.getOrDefault(part.location().line(), List.of()).contains(spans.texts().get(0))
        ? spans
        : null;
  }

  private boolean isExempt(Location where) {
    IgnoreComments ofFile = comments.get(where.file());
    BitSet lines = partLines.get(where.file());
    return ofFile != null
        && lines != null
        && ofFile.exempts(Math.max(0, lines.previousSetBit(where.line() - 1)), where.line());
  }

  void noteUnreadSample(Location where) {
    unreadSamples.add(where);
  }

  /** The lines of sample configurations that may hide a key. */
  List<Location> unreadSamples() {
    return unreadSamples;
  }
}
