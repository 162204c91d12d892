package org.doccov.internal.extractors.code.java.model;

import java.util.List;
import java.util.Locale;

/** The names of bean properties. */
public final class PropertyNames {
  private PropertyNames() {}

  /** {@code maxSize} for {@code getMaxSize()}, and {@code url} for {@code getURL()}. */
  public static String of(JavaDeclaration declaration) {
    String name = declaration.name;
    int start = declaration.kind == DeclarationKind.METHOD ? prefix(name).length() : 0;
    int end = start;
    while (start > 0 && end < name.length() && Character.isUpperCase(name.charAt(end))) {
      end++;
    }
    return name.substring(start, end).toLowerCase(Locale.ROOT) + name.substring(end);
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
