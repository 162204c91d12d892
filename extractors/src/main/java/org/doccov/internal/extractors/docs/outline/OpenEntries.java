package org.doccov.internal.extractors.docs.outline;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The list items, terms and labels that the reader is within, outermost first. */
final class OpenEntries {
  /**
   * @param keepsText whether its text is kept from the entries around it
   */
  private record Open(
      EntryBody body, String name, boolean isListItem, int depth, boolean keepsText) {}

  private final List<Open> open = new ArrayList<>();

  /** Whether the list items have ended, unless a list follows that is nested in them. */
  private boolean listItemsEnded;

  /** Opens a term, a tag or a label, and ends those of its depth and deeper. */
  void openEntry(EntryBody body, String name, int depth, String sectionTitle) {
    dropEndedListItems();
    open.removeIf(each -> each.depth() >= depth);
    // What an option's entry defines are its values. Elsewhere, each term is an item.
    boolean keepsText = EntryHeuristics.startsWithOption(name) || !isWithinOption(sectionTitle);
    open.add(
        new Open(
            body,
            name,
            false,
            depth,
            keepsText && !EntryHeuristics.startsWithNegativeNumber(name)));
  }

  /** Opens a list item. Its text also belongs to the entries around it, unless it is an option. */
  void openListItem(EntryBody body, String name, int depth) {
    listItemsEnded = false;
    open.removeIf(each -> each.depth() > depth || (each.depth() == depth && each.isListItem()));
    open.add(
        new Open(
            body,
            name,
            true,
            depth,
            EntryHeuristics.startsWithOption(name)
                && !EntryHeuristics.startsWithNegativeNumber(name)));
  }

  /** Whether an entry around the innermost one, or else the heading, is an option. */
  boolean isValueOfOption(String sectionTitle) {
    for (int i = open.size() - 2; i >= 0; i--) {
      if (EntryHeuristics.startsWithOption(open.get(i).name())) {
        return true;
      }
    }
    return EntryHeuristics.startsWithOption(sectionTitle);
  }

  /** Whether the innermost entry, or else the heading, is an option. */
  boolean isWithinOption(String sectionTitle) {
    return EntryHeuristics.startsWithOption(
        open.isEmpty() ? sectionTitle : open.get(open.size() - 1).name());
  }

  /** Ends the innermost entry that has this body, and all within it. */
  void close(EntryBody body) {
    for (int i = open.size() - 1; i >= 0; i--) {
      if (open.get(i).body() == body) {
        open.subList(i, open.size()).clear();
        return;
      }
    }
  }

  boolean isOpen(EntryBody body) {
    for (Open each : open) {
      if (each.body() == body) {
        return true;
      }
    }
    return false;
  }

  void endListItems() {
    listItemsEnded = true;
  }

  void clear() {
    open.clear();
  }

  /** Hands a paragraph to each entry that it belongs to. */
  void addParagraph(String paragraph, @Nullable EntryBody sectionBody) {
    dropEndedListItems();
    for (int i = open.size() - 1; i >= 0; i--) {
      open.get(i).body().addParagraph(paragraph);
      if (open.get(i).keepsText()) {
        return;
      }
    }
    if (sectionBody != null) {
      sectionBody.addParagraph(paragraph);
    }
  }

  private void dropEndedListItems() {
    if (listItemsEnded) {
      open.removeIf(Open::isListItem);
      listItemsEnded = false;
    }
  }
}
