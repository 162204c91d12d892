package org.doccov.internal.extractors.code.c.includes;

/**
 * What one {@code #include} asks for.
 *
 * @param quoted written as {@code "name"}, and not in angle brackets
 */
public record IncludeLine(String name, boolean quoted) {
  public boolean namesSystemHeader() {
    return !quoted && SystemHeaders.include(name);
  }

  /** Whether the name is a header's or a C file's, unlike {@code rows.def} or {@code rows.inc}. */
  public boolean namesOrdinaryFile() {
    int dot = name.lastIndexOf('.');
    return dot < 0 || name.startsWith(".h", dot) || name.startsWith(".c", dot);
  }
}
