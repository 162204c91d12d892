package org.doccov.internal.extractors.docs.outline;

/** The sorts of parts that manuals have. */
public enum PartKind {
  HEADING("heading"),
  TABLE_CELL("table-cell"),
  LIST_ITEM("list-item"),
  TERM("term"),
  LABEL("label"),
  CODE_SPAN("code-span"),
  TAG("tag"),
  NAME("name"),
  SYNOPSIS("synopsis"),
  OPTION("option"),
  FIELD("field"),
  /** Chosen by a key of the extractor's own, such as {@code directives} or {@code selector}. */
  CHOSEN("");

  private final String word;

  PartKind(String word) {
    this.word = word;
  }

  /** What a rules file writes after {@code select:}. */
  String word() {
    return word;
  }
}
