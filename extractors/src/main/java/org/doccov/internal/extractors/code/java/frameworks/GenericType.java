package org.doccov.internal.extractors.code.java.frameworks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.doccov.internal.Limits;
import org.doccov.internal.extractors.code.java.constants.NameResolver;
import org.doccov.internal.extractors.code.java.model.JavaDeclaration;
import org.doccov.internal.extractors.code.java.model.JavaType;
import org.jspecify.annotations.Nullable;

/** A type of the project, with the types that its type parameters stand for. */
record GenericType(JavaDeclaration declaration, Map<String, JavaType> arguments) {
  /** Null if the project does not declare it. */
  static @Nullable GenericType of(JavaType type, NameResolver resolver) {
    JavaDeclaration declaration = resolver.type(type);
    if (declaration == null) {
      return null;
    }
    Map<String, JavaType> arguments = new HashMap<>();
    for (int i = 0; i < Math.min(type.arguments().size(), declaration.typeParameters.size()); i++) {
      arguments.put(declaration.typeParameters.get(i), type.arguments().get(i));
    }
    return new GenericType(declaration, arguments);
  }

  /** A type that is written within this one, with its type parameters replaced. */
  JavaType resolve(JavaType type) {
    if (arguments.isEmpty()) {
      return type;
    }
    List<JavaType> resolved = new ArrayList<>();
    for (JavaType argument : type.arguments()) {
      resolved.add(resolve(argument));
    }
    return arguments.getOrDefault(type.name(), new JavaType(type.name(), resolved, type.scope()));
  }

  /** This type and its supertypes in the project, nearest first. */
  List<GenericType> lineage(NameResolver resolver) {
    List<GenericType> lineage = new ArrayList<>(List.of(this));
    Set<JavaDeclaration> seen = new HashSet<>(Set.of(declaration));
    for (int i = 0; i < lineage.size() && i < Limits.NESTING; i++) {
      GenericType heir = lineage.get(i);
      for (JavaType written : heir.declaration.supertypes) {
        GenericType supertype = of(heir.resolve(written), resolver);
        if (supertype != null && seen.add(supertype.declaration)) {
          lineage.add(supertype);
        }
      }
    }
    return lineage;
  }
}
