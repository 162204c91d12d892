package org.doccov.internal.extractors.code.java.frameworks;

import java.util.List;
import java.util.regex.Pattern;
import org.doccov.internal.extractors.code.java.constants.NameResolver;
import org.doccov.internal.extractors.code.java.model.JavaType;
import org.jspecify.annotations.Nullable;

/**
 * A map, collection or array.
 *
 * @param element the type of its values; null if none is written
 */
record ContainerType(boolean isMap, @Nullable JavaType element) {
  private static final Pattern MAP = Pattern.compile("\\w*Map|Hashtable");
  private static final Pattern COLLECTION =
      Pattern.compile("\\w*(?:List|(?<!Bit)Set|Queue|Deque|Collection)|Vector|Stack");

  /**
   * Null for any other type. A library's types are known by their names, and the project's by their
   * supertypes.
   */
  static @Nullable ContainerType of(JavaType type, NameResolver resolver) {
    if (type.isArray()) {
      return new ContainerType(false, type.component());
    }
    GenericType own = GenericType.of(type, resolver);
    if (own == null) {
      return ofLibrary(type);
    }
    for (GenericType ancestor : own.lineage(resolver)) {
      for (JavaType supertype : ancestor.declaration().supertypes) {
        ContainerType container =
            resolver.type(supertype) == null ? ofLibrary(ancestor.resolve(supertype)) : null;
        if (container != null) {
          return container;
        }
      }
    }
    return null;
  }

  private static @Nullable ContainerType ofLibrary(JavaType type) {
    List<JavaType> arguments = type.arguments();
    JavaType last = arguments.isEmpty() ? null : arguments.get(arguments.size() - 1);
    boolean isMap =
        MAP.matcher(type.simpleName()).matches() || type.simpleName().equals("Properties");
    return isMap || COLLECTION.matcher(type.simpleName()).matches()
        ? new ContainerType(isMap, last)
        : null;
  }

  /** {@code T} for {@code Optional<T>}, and any other type as it is. */
  static JavaType withoutOptional(JavaType type) {
    return type.simpleName().equals("Optional") && type.arguments().size() == 1
        ? type.arguments().get(0)
        : type;
  }
}
