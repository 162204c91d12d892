package org.doccov.internal.texinfo.syntax;

/** What a command is for, as far as doccov cares. Markup such as {@code @code} has no role. */
public enum CommandRole {
  COMMENT,
  SET,
  CLEAR,
  VALUE,
  MACRO_DEFINITION,
  UNMACRO,
  ALIAS_DEFINITION,
  ENCLOSURE_DEFINITION,
  INDEX_DEFINITION,
  INCLUDE,
  VERBATIM_INCLUDE,
  ENCODING,
  CONDITIONAL,
  INLINE_CONDITIONAL,
  END,
  IGNORE,
  VERBATIM,
  /** A block for one formatter: {@code @tex}, {@code @html}. */
  RAW,
  VERB,
  BYE,
  /** {@code @deffn} and its kin, in every form. */
  DEFINITION,
  INDEX,
  ITEM,
  /** A block whose items have names: {@code @table}, {@code @ftable}, {@code @vtable}. */
  TABLE,
  /** Another block that holds items or definition lines. */
  LIST,
  NODE,
  SECTION,
  /** {@code @raisesections}, {@code @lowersections}. */
  LEVEL_SHIFT,
  MENU,
  /** A block whose lines and spaces are kept: {@code @example}, {@code @display}. */
  PREFORMATTED,
  /** A block around running text: {@code @quotation}, {@code @group}. */
  WRAPPER,
  /** A line that prints no text where it stands: {@code @need 800}. */
  SETTING,
  /** One of Imprimatur's notes: {@code @FIXME}, {@code @WRITEME}, {@code @UNREVISED}. */
  NOTE,
  /** One of Imprimatur's dangling references, such as {@code @FIXME-xref}. */
  DANGLING_REFERENCE
}
