package org.doccov.internal.text;

/** Tests on command-line options as users type them. */
public final class OptionNames {
  private OptionNames() {}

  /** As {@code -x}. */
  public static boolean isLetter(String id) {
    return id.length() == 2 && id.charAt(0) == '-' && id.charAt(1) != '-';
  }

  /** As {@code --name}, or {@code -name}. */
  public static boolean isLong(String id) {
    return id.length() > 2 && id.charAt(0) == '-';
  }

  public static String withoutDashes(String id) {
    return id.substring(id.startsWith("--") ? 2 : id.startsWith("-") ? 1 : 0);
  }
}
