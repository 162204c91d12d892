package org.doccov.internal.extractors.docs.asciidoc;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** How deep the lists lie. A new marker starts a list within the last; a known one goes back. */
final class ListNesting {
  /** The markers of the open lists, outermost first. */
  private final List<String> markers = new ArrayList<>();

  /** For each open block, how many lists lie around it. Those within it start anew. */
  private final Deque<Integer> blockStarts = new ArrayDeque<>();

  int depth() {
    return markers.size();
  }

  private int base() {
    return blockStarts.isEmpty() ? 0 : blockStarts.element();
  }

  void item(String marker) {
    int known = markers.lastIndexOf(marker);
    closeFrom(known >= base() ? known : markers.size());
    markers.add(marker);
  }

  /** Ends the lists of the innermost block. */
  void endLists() {
    closeFrom(base());
  }

  boolean inDescriptionList() {
    return markers.size() > base() && ":;".indexOf(markers.get(markers.size() - 1).charAt(0)) >= 0;
  }

  void enterBlock() {
    blockStarts.push(markers.size());
  }

  void leaveBlock() {
    endLists();
    blockStarts.poll();
  }

  private void closeFrom(int index) {
    markers.subList(index, markers.size()).clear();
  }
}
