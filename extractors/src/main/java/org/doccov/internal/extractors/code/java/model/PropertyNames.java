package org.doccov.internal.extractors.code.java.model;

import java.util.List;
import java.util.Locale;

/** The names of bean properties. */
public final class PropertyNames {
  private PropertyNames() {}

  /** {@code maxSize} for {@code getMaxSize()}, and {@code url} for {@code getURL()}. */
  public static String of(JavaDeclaration declaration) {
    int start = declaration.kind == DeclarationKind.METHOD ? prefix(declaration.name).length() : 0;
    return start == 0 ? declaration.name : lowerFirstWord(declaration.name.substring(start));
  }

  /** Puts the capitals that a name starts with in lower case. */
  public static String lowerFirstWord(String name) {
    int end = 0;
    while (end < name.length() && Character.isUpperCase(name.charAt(end))) {
      end++;
    }
    return name.substring(0, end).toLowerCase(Locale.ROOT) + name.substring(end);
  }

  /** As {@link #of}, but the words stay apart: {@code urlPrefix} for {@code getURLPrefix()}. */
  public static String inWords(JavaDeclaration declaration) {
    String property = of(declaration);
    int start = declaration.name.length() - property.length();
    int end = start;
    while (start > 0
        && end < declaration.name.length()
        && Character.isUpperCase(declaration.name.charAt(end))) {
      end++;
    }
    boolean wordFollows =
        end - start > 2
            && end < declaration.name.length()
            && Character.isLowerCase(declaration.name.charAt(end));
    return wordFollows
        ? property.substring(0, end - start - 1) + declaration.name.substring(end - 1)
        : property;
  }

  /**
   * Like {@link #split}, but the last capital of an acronym starts a word: {@code my-http-server}
   * for {@code myHTTPServer}.
   */
  public static String splitAcronyms(String name, char separator) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      boolean lowerFollows = i + 1 < name.length() && Character.isLowerCase(name.charAt(i + 1));
      if (i > 0
          && Character.isUpperCase(c)
          && (lowerFollows || !Character.isUpperCase(name.charAt(i - 1)))) {
        out.append(separator);
      }
      out.append(Character.toLowerCase(c));
    }
    return out.toString();
  }

  /** {@code setMaxSize} for {@code maxSize}. */
  public static String setter(String property) {
    return "set" + Character.toUpperCase(property.charAt(0)) + property.substring(1);
  }

  /** The get, set or is that starts an accessor's name; empty for other methods. */
  public static String prefix(String method) {
    for (String prefix : List.of("get", "set", "is")) {
      if (method.startsWith(prefix)
          && method.length() > prefix.length()
          && !Character.isLowerCase(method.charAt(prefix.length()))) {
        return prefix;
      }
    }
    return "";
  }

  /** {@code max-size} for {@code maxSize}, and {@code base-url} for {@code baseURL}. */
  public static String split(String name, char separator) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (i > 0
          && Character.isUpperCase(c)
          && !Character.isUpperCase(name.charAt(i - 1))
          && name.charAt(i - 1) != '_') {
        out.append(separator);
      }
      out.append(c == '_' ? separator : Character.toLowerCase(c));
    }
    return out.toString();
  }
}
