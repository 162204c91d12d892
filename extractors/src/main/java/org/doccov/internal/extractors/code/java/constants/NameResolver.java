package org.doccov.internal.extractors.code.java.constants;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.doccov.internal.Limits;
import org.doccov.internal.extractors.code.java.model.DeclarationKind;
import org.doccov.internal.extractors.code.java.model.DottedNames;
import org.doccov.internal.extractors.code.java.model.JavaDeclaration;
import org.doccov.internal.extractors.code.java.model.JavaExpression;
import org.doccov.internal.extractors.code.java.model.JavaFile;
import org.doccov.internal.extractors.code.java.model.JavaType;
import org.doccov.internal.extractors.code.java.model.NameScope;
import org.doccov.internal.extractors.code.java.model.Primitives;
import org.doccov.internal.extractors.code.java.model.Visibility;
import org.jspecify.annotations.Nullable;

/** Finds what a name stands for among the files of a project, by the scopes of JLS chapter 6. */
public final class NameResolver {
  private final JavaSourceSet project;
  private final Map<JavaDeclaration, List<JavaDeclaration>> supertypes = new HashMap<>();

  public NameResolver(JavaSourceSet project) {
    this.project = project;
  }

  public @Nullable JavaDeclaration type(JavaType type) {
    return type(type.name(), type.scope());
  }

  /** Null if the project does not declare it. */
  public @Nullable JavaDeclaration type(String name, NameScope scope) {
    if (name.isEmpty() || name.endsWith("]") || Primitives.isPrimitive(name)) {
      return null;
    }
    String first = DottedNames.first(name);
    JavaDeclaration type = simple(first, DeclarationKind.TYPE, scope);
    return type == null
        ? qualifiedType(name, scope.file())
        : nested(type, name.substring(first.length()));
  }

  /** A local variable, parameter, field or enum constant. */
  public @Nullable JavaDeclaration variable(JavaExpression.Name name) {
    String parent = DottedNames.parent(name.text());
    if (parent.isEmpty()) {
      return name.variable() != null
          ? name.variable()
          : simple(name.text(), DeclarationKind.FIELD, name.scope());
    }
    JavaDeclaration type = name.variable() != null ? null : type(parent, name.scope());
    return type == null ? null : member(type, DottedNames.last(name.text()), DeclarationKind.FIELD);
  }

  private @Nullable JavaDeclaration simple(String name, DeclarationKind kind, NameScope scope) {
    for (JavaDeclaration type = scope.type(); type != null; type = type.enclosingType()) {
      JavaDeclaration member = member(type, name, kind);
      if (member != null) {
        return member;
      }
    }
    JavaFile file = scope.file();
    if (kind == DeclarationKind.TYPE && file.topLevelTypes.containsKey(name)) {
      return file.topLevelTypes.get(name);
    }
    List<String> imports = file.importsOf(name);
    if (!imports.isEmpty()) {
      // An import from a library still hides the package and the wildcards.
      return firstMember(imports.stream().map(DottedNames::parent).toList(), name, kind, file);
    }
    JavaDeclaration sibling =
        kind == DeclarationKind.TYPE ? project.topLevelType(file.qualified(name), file) : null;
    JavaDeclaration found =
        sibling != null ? sibling : firstMember(file.wildcardImports, name, kind, file);
    return found == null && kind == DeclarationKind.TYPE
        ? project.topLevelType("java.lang." + name, file)
        : found;
  }

  private @Nullable JavaDeclaration firstMember(
      List<String> packagesAndTypes, String name, DeclarationKind kind, JavaFile from) {
    for (String holder : packagesAndTypes) {
      JavaDeclaration found =
          kind == DeclarationKind.TYPE ? project.topLevelType(holder + "." + name, from) : null;
      if (found == null) {
        JavaDeclaration type = qualifiedType(holder, from);
        found = type == null ? null : member(type, name, kind);
      }
      if (found != null && found.visibility != Visibility.PRIVATE) {
        return found;
      }
    }
    return null;
  }

  private @Nullable JavaDeclaration qualifiedType(String name, JavaFile from) {
    int end = 0;
    while (end < Math.min(name.length(), Limits.NESTING)) {
      int dot = name.indexOf('.', end + 1);
      end = dot < 0 ? name.length() : dot;
      JavaDeclaration type = project.topLevelType(name.substring(0, end), from);
      if (type != null) {
        return nested(type, name.substring(end));
      }
    }
    return null;
  }

  /** Follows a path such as {@code .Inner.Innermost}. */
  private @Nullable JavaDeclaration nested(JavaDeclaration outer, String path) {
    JavaDeclaration type = outer;
    for (int start = 1; type != null && start < path.length(); ) {
      int dot = path.indexOf('.', start);
      int end = dot < 0 ? path.length() : dot;
      type = member(type, path.substring(start, end), DeclarationKind.TYPE);
      start = end + 1;
    }
    return type;
  }

  private @Nullable JavaDeclaration member(
      JavaDeclaration type, String name, DeclarationKind kind) {
    JavaDeclaration own = type.member(name, kind);
    if (own != null || type.supertypes.isEmpty()) {
      return own;
    }
    for (JavaDeclaration ancestor : lineage(type)) {
      JavaDeclaration member = ancestor.member(name, kind);
      if (member != null && isInherited(member, type)) {
        return member;
      }
    }
    return null;
  }

  private static boolean isInherited(JavaDeclaration member, JavaDeclaration heir) {
    return member.visibility == Visibility.PACKAGE
        ? member.file.packageName.equals(heir.file.packageName)
        : member.visibility != Visibility.PRIVATE;
  }

  /** A type and those of its supertypes that the project declares, nearest first. */
  public List<JavaDeclaration> lineage(JavaDeclaration type) {
    List<JavaDeclaration> lineage = new ArrayList<>(List.of(type));
    Set<JavaDeclaration> seen = new HashSet<>(lineage);
    for (int i = 0; i < lineage.size() && i < Limits.NESTING; i++) {
      for (JavaDeclaration supertype : supertypes(lineage.get(i))) {
        if (seen.add(supertype)) {
          lineage.add(supertype);
        }
      }
    }
    return lineage;
  }

  /** A class and those of its superclasses that the project declares, nearest first. */
  public List<JavaDeclaration> superclasses(JavaDeclaration type) {
    List<JavaDeclaration> classes = new ArrayList<>();
    for (JavaDeclaration at = type;
        at != null && !classes.contains(at) && classes.size() < Limits.NESTING; ) {
      classes.add(at);
      at = at.superclass == null ? null : type(at.superclass);
    }
    return classes;
  }

  /** The simple names of all supertypes that the project's files show, nearest first. */
  public Set<String> supertypeNames(JavaDeclaration type) {
    Set<String> names = new LinkedHashSet<>();
    for (JavaDeclaration ancestor : lineage(type)) {
      for (JavaType supertype : ancestor.supertypes) {
        names.add(supertype.simpleName());
      }
    }
    return names;
  }

  /** The type of a value, or the type that a name stands for, if the project declares it. */
  public @Nullable JavaDeclaration typeOf(JavaExpression expression) {
    if (expression instanceof JavaExpression.ClassLiteral literal) {
      return type(literal.type());
    } else if (expression instanceof JavaExpression.Name name) {
      JavaDeclaration variable = variable(name);
      if (variable == null) {
        return type(name.text(), name.scope());
      }
      return variable.typeName.equals("var") && isMadeByConstructor(variable)
          ? typeOf(requireNonNull(variable.initializer))
          : type(variable.type());
    } else if (expression instanceof JavaExpression.Invocation call) {
      JavaExpression target = call.target();
      JavaDeclaration owner = target == null ? call.scope().type() : typeOf(target);
      if (owner == null || call.form() == JavaExpression.Invocation.Form.CONSTRUCTOR) {
        return owner;
      }
      JavaDeclaration method = member(owner, call.method(), DeclarationKind.METHOD);
      return method == null ? null : type(method.type());
    }
    return null;
  }

  /**
   * Whether only the compiler can tell a value's type: a lambda's parameter, or what a library's
   * container hands back.
   */
  boolean isOfUnknownType(JavaExpression expression) {
    if (typeOf(expression) != null) {
      return false;
    }
    if (expression instanceof JavaExpression.Invocation call) {
      JavaDeclaration holder =
          call.target() instanceof JavaExpression.Name name ? variable(name) : null;
      return holder != null
          && holder.typeArguments.stream().anyMatch(argument -> type(argument) != null);
    }
    JavaDeclaration variable =
        expression instanceof JavaExpression.Name name ? variable(name) : null;
    return variable != null
        && (variable.typeName.isEmpty()
            || (variable.typeName.equals("var") && !isMadeByConstructor(variable)));
  }

  private static boolean isMadeByConstructor(JavaDeclaration variable) {
    return variable.initializer instanceof JavaExpression.Invocation made
        && made.form() == JavaExpression.Invocation.Form.CONSTRUCTOR;
  }

  /** The type that declares a called method, if the project has it. */
  public @Nullable JavaDeclaration ownerOf(JavaExpression.Invocation call) {
    JavaExpression target = call.target();
    JavaDeclaration type = target == null ? null : typeOf(target);
    JavaDeclaration method =
        target == null
            ? simple(call.method(), DeclarationKind.METHOD, call.scope())
            : type == null ? null : member(type, call.method(), DeclarationKind.METHOD);
    return method == null ? null : method.owner;
  }

  private List<JavaDeclaration> supertypes(JavaDeclaration type) {
    List<JavaDeclaration> found = supertypes.get(type);
    if (found == null) {
      // Looking a supertype up may lead back here.
      supertypes.put(type, List.of());
      found = new ArrayList<>();
      for (JavaType written : type.supertypes) {
        JavaDeclaration supertype = type(written);
        if (supertype != null) {
          found.add(supertype);
        }
      }
      supertypes.put(type, found);
    }
    return found;
  }
}
