package org.doccov.internal.extractors.docs.markdown.site;

/** What a template leaves for the reader, which alone knows the section that a line lies in. */
public sealed interface PageNote {
  /**
   * Text that doccov cannot see, and that may hold items.
   *
   * @param name what {@code optional-includes} may match to silence the warning
   */
  record Unread(String name, String cause, String message) implements PageNote {}

  /** A component or a shortcode that has a name, as in {@code <Option name="--port">}. */
  record Declaration(String directive, String name) implements PageNote {}
}
