package org.doccov.internal.extractors.docs.man;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.doccov.internal.extractors.docs.outline.EntryHeuristics;
import org.doccov.internal.extractors.docs.outline.Outline;
import org.doccov.internal.extractors.docs.outline.PartSelection;
import org.doccov.internal.extractors.docs.outline.PlacedLine;
import org.doccov.spi.Key;
import org.doccov.spi.Options;
import org.jspecify.annotations.Nullable;

/**
 * Man pages have two levels of headings, so one section often holds unrelated lists. The sentence
 * that leads into a further list serves as its heading, for sources that ask for it.
 */
final class ListLeadIns {
  /** Below {@code .SH} and {@code .SS}. */
  private static final int LEVEL = 3;

  /** A longer sentence explains something, and would be awkward to name in the rules. */
  private static final int LONGEST = 100;

  private final Outline outline;
  private final PageEntries entries;
  private final boolean wantsAll;
  private final List<String> namedSections = new ArrayList<>();
  private @Nullable PlacedLine leadIn;
  private boolean sectionHasList;
  private boolean isOpen;

  ListLeadIns(Options options, Outline outline, PageEntries entries) {
    this.outline = outline;
    this.entries = entries;
    this.wantsAll =
        outline.wantsEverything() || Objects.equals(options.find(PartSelection.LEVEL), LEVEL);
    for (Key<?> key : PartSelection.withCommonKeys()) {
      if (key.name().endsWith("section") && options.find(key) instanceof List<?> titles) {
        titles.forEach(title -> namedSections.add(EntryHeuristics.squeeze(title.toString())));
      }
    }
  }

  void startSection() {
    sectionHasList = false;
    isOpen = false;
    leadIn = null;
  }

  /** Takes the last line of a paragraph at the margin, or null for any other text. */
  void afterText(@Nullable OutputLine line) {
    String text = line == null || (!wantsAll && namedSections.isEmpty()) ? "" : line.squeezed();
    String sentence = text.substring(text.lastIndexOf(". ") + 1).strip();
    boolean leadsIn =
        line != null
            && sentence.endsWith(":")
            && sentence.length() <= LONGEST
            && !sentence.contains(" > ");
    leadIn = leadsIn ? new PlacedLine(sentence, requireNonNull(line).location()) : null;
  }

  /** Takes the start of an outermost list, or any of its tags where the start has no markup. */
  void startList() {
    PlacedLine title = leadIn;
    if (title != null && sectionHasList && (wantsAll || isNamed(title.text()))) {
      entries.heading(LEVEL, title.text(), title.location());
      isOpen = true;
    } else if (title != null) {
      endList();
    }
    sectionHasList = true;
    leadIn = null;
  }

  private boolean isNamed(String title) {
    return namedSections.stream()
        .anyMatch(
            path ->
                path.equals(title) || path.contains(title + " > ") || path.endsWith(" > " + title));
  }

  void endList() {
    if (isOpen) {
      outline.endSections(LEVEL);
    }
    isOpen = false;
  }
}
