package org.doccov.internal.extractors.java;

/** Names with dots. */
final class Dotted {
  private Dotted() {}

  static String first(String name) {
    int dot = name.indexOf('.');
    return dot < 0 ? name : name.substring(0, dot);
  }

  static String last(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  /** All but the last word. */
  static String parent(String name) {
    return name.substring(0, Math.max(0, name.lastIndexOf('.')));
  }

  static boolean endsWith(String name, String words) {
    return name.equals(words) || name.endsWith("." + words);
  }
}
