package org.doccov.internal.extractors.java;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.doccov.internal.Limits;
import org.jspecify.annotations.Nullable;

/** Finds what a name stands for among the files of a source, by the scopes of JLS chapter 6. */
final class Names {
  private final Project project;
  private final Map<Declaration, List<Declaration>> supertypes = new HashMap<>();

  Names(Project project) {
    this.project = project;
  }

  @Nullable Declaration type(String name, Scope scope) {
    String first = Dotted.first(name);
    Declaration type = simple(first, Kind.TYPE, scope);
    return type == null
        ? qualifiedType(name, scope.file())
        : nested(type, name.substring(first.length()));
  }

  /** A local variable, parameter, field or enum constant. */
  @Nullable Declaration variable(Term.Name name) {
    String parent = Dotted.parent(name.text());
    if (parent.isEmpty()) {
      return name.variable() != null
          ? name.variable()
          : simple(name.text(), Kind.FIELD, name.scope());
    }
    Declaration type = name.variable() != null ? null : type(parent, name.scope());
    return type == null ? null : member(type, Dotted.last(name.text()), Kind.FIELD);
  }

  private @Nullable Declaration simple(String name, Kind kind, Scope scope) {
    for (Declaration type = scope.type(); type != null; type = type.enclosingType()) {
      Declaration member = member(type, name, kind);
      if (member != null) {
        return member;
      }
    }
    JavaFile file = scope.file();
    if (kind == Kind.TYPE && file.topLevelTypes.containsKey(name)) {
      return file.topLevelTypes.get(name);
    }
    List<String> imports = file.importsOf(name);
    if (!imports.isEmpty()) {
      // An import from outside the source still hides the package and the wildcards.
      return firstMember(imports.stream().map(Dotted::parent).toList(), name, kind, file);
    }
    Declaration sibling =
        kind == Kind.TYPE ? project.topLevelType(file.qualified(name), file) : null;
    Declaration found =
        sibling != null ? sibling : firstMember(file.wildcardImports, name, kind, file);
    return found == null && kind == Kind.TYPE
        ? project.topLevelType("java.lang." + name, file)
        : found;
  }

  private @Nullable Declaration firstMember(
      List<String> packagesAndTypes, String name, Kind kind, JavaFile from) {
    for (String holder : packagesAndTypes) {
      Declaration found =
          kind == Kind.TYPE ? project.topLevelType(holder + "." + name, from) : null;
      if (found == null) {
        Declaration type = qualifiedType(holder, from);
        found = type == null ? null : member(type, name, kind);
      }
      if (found != null && found.visibility != Visibility.PRIVATE) {
        return found;
      }
    }
    return null;
  }

  private @Nullable Declaration qualifiedType(String name, JavaFile from) {
    int end = 0;
    while (end < Math.min(name.length(), Limits.NESTING)) {
      int dot = name.indexOf('.', end + 1);
      end = dot < 0 ? name.length() : dot;
      Declaration type = project.topLevelType(name.substring(0, end), from);
      if (type != null) {
        return nested(type, name.substring(end));
      }
    }
    return null;
  }

  /** Follows a path such as {@code .Inner.Innermost}. */
  private @Nullable Declaration nested(Declaration outer, String path) {
    Declaration type = outer;
    for (int start = 1; type != null && start < path.length(); ) {
      int dot = path.indexOf('.', start);
      int end = dot < 0 ? path.length() : dot;
      type = member(type, path.substring(start, end), Kind.TYPE);
      start = end + 1;
    }
    return type;
  }

  private @Nullable Declaration member(Declaration type, String name, Kind kind) {
    Declaration own = type.member(name, kind);
    if (own != null || type.supertypes.isEmpty()) {
      return own;
    }
    for (Declaration ancestor : lineage(type)) {
      Declaration member = ancestor.member(name, kind);
      if (member != null && isInherited(member, type)) {
        return member;
      }
    }
    return null;
  }

  private static boolean isInherited(Declaration member, Declaration heir) {
    return member.visibility == Visibility.PACKAGE
        ? member.file.packageName.equals(heir.file.packageName)
        : member.visibility != Visibility.PRIVATE;
  }

  /** A type and those of its supertypes that the source declares, nearest first. */
  List<Declaration> lineage(Declaration type) {
    List<Declaration> lineage = new ArrayList<>(List.of(type));
    Set<Declaration> seen = new HashSet<>(lineage);
    for (int i = 0; i < lineage.size() && i < Limits.NESTING; i++) {
      for (Declaration supertype : supertypes(lineage.get(i))) {
        if (seen.add(supertype)) {
          lineage.add(supertype);
        }
      }
    }
    return lineage;
  }

  private List<Declaration> supertypes(Declaration type) {
    List<Declaration> found = supertypes.get(type);
    if (found == null) {
      // Looking a supertype up may lead back here.
      supertypes.put(type, List.of());
      found = new ArrayList<>();
      for (String name : type.supertypes) {
        Declaration supertype = type(name, type.scope());
        if (supertype != null) {
          found.add(supertype);
        }
      }
      supertypes.put(type, found);
    }
    return found;
  }
}
