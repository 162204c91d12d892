package org.doccov.internal.texinfo.source;

/** What kind of text a character of a source file belongs to. */
public enum TextZone {
  /** Running text, which Texinfo fills. */
  PROSE,
  /** Examples, menus, names and other text that is not made of sentences. */
  CODE,
  /** Comments, {@code @ignore} blocks, macro definitions, and what follows {@code @bye}. */
  INERT,
  VERBATIM
}
