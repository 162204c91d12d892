package org.doccov.internal.extractors.code.java.model;

import java.util.List;

/**
 * A type as written. A wildcard stands for its bound.
 *
 * @param name with {@code []} for each dimension of an array
 */
public record JavaType(String name, List<JavaType> arguments, NameScope scope) {
  public String simpleName() {
    return DottedNames.last(name);
  }

  public boolean isArray() {
    return name.endsWith("[]");
  }

  /** The type of an array's elements. */
  public JavaType component() {
    return new JavaType(name.substring(0, name.length() - "[]".length()), arguments, scope);
  }

  public boolean isBoolean() {
    return name.equals("boolean") || simpleName().equals("Boolean");
  }

  public boolean isString() {
    return simpleName().equals("String") || simpleName().equals("CharSequence");
  }

  /** Whether this is a string, or an array or collection of strings. */
  public boolean holdsStrings() {
    return isString()
        || (isArray() && component().isString())
        || (arguments.size() == 1 && arguments.get(0).isString());
  }

  /** The name with its package, as far as the file's imports tell. */
  public String importedName() {
    return scope.file().importedName(name);
  }
}
