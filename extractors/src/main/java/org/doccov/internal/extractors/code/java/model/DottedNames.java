package org.doccov.internal.extractors.code.java.model;

/** Names with dots. */
public final class DottedNames {
  private DottedNames() {}

  public static String first(String name) {
    int dot = name.indexOf('.');
    return dot < 0 ? name : name.substring(0, dot);
  }

  public static String last(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  /** All but the last word. */
  public static String parent(String name) {
    return name.substring(0, Math.max(0, name.lastIndexOf('.')));
  }

  /** A name beneath a prefix. Either may be empty, and the prefix may end in its dot. */
  public static String join(String prefix, String name) {
    return prefix.isEmpty() || name.isEmpty() || prefix.endsWith(".")
        ? prefix + name
        : prefix + "." + name;
  }

  public static boolean endsWith(String name, String words) {
    return name.equals(words) || name.endsWith("." + words);
  }
}
