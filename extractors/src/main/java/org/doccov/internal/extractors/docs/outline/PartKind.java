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
  /** The value of a key in a page's front matter. */
  FRONT_MATTER("front-matter"),
  /** The names of an option in pasted {@code --help} output, with its argument. */
  HELP_OPTION("help-option"),
  HELP_COMMAND("help-command"),
  HELP_VARIABLE("help-variable"),
  /** A key of a sample properties, INI, YAML or TOML block. */
  SAMPLE_KEY("sample-key"),
  /** An element within {@code <configuration>} in a sample of XML. */
  SAMPLE_ELEMENT("sample-element"),
  /** A C function in a code block that holds only declarations. */
  PROTOTYPE("prototype"),
  /** A line of a code block. */
  EXAMPLE("example"),
  /** A name that a directive declares; the key {@code directives} chooses these. */
  DIRECTIVE(""),
  /** Chosen by a key of the extractor's own, such as {@code selector}. */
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
