package org.doccov.internal.extractors.java;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What remains of a declaration once its syntax tree is gone. Only outlining changes it. */
final class Declaration {
  /** The sorts of types. */
  enum Sort {
    CLASS,
    INTERFACE,
    ENUM,
    RECORD
  }

  final JavaFile file;

  /** The type that holds this, or the method of a parameter. */
  final @Nullable Declaration owner;

  final Kind kind;

  /** Empty for an anonymous class. */
  final String name;

  /** The line of the name. */
  final int line;

  /** The line of the first annotation or modifier. */
  int firstLine;

  /** Its own, whatever the types around it have. */
  Visibility visibility = Visibility.PRIVATE;

  /** Whether a method body or an initializer holds this. */
  boolean local;

  boolean isStatic;
  boolean isFinal;
  List<Term.Annotation> annotations = List.of();

  /** The type of a variable or of a method's result as written, less type arguments. */
  String typeName = "";

  /** The initializer of a variable that never changes. */
  @Nullable Term value;

  Sort sort = Sort.CLASS;
  List<String> supertypes = List.of();

  private List<Declaration> members = List.of();
  private volatile @Nullable Map<String, Declaration> index;

  Declaration(JavaFile file, @Nullable Declaration owner, Kind kind, String name, int line) {
    this.file = file;
    this.owner = owner;
    this.kind = kind;
    this.name = name;
    this.line = line;
    this.firstLine = line;
  }

  void add(Declaration member) {
    if (members.isEmpty()) {
      members = new ArrayList<>(2);
    }
    members.add(member);
  }

  /** The members of a type, or the parameters of a method. */
  List<Declaration> members() {
    return members;
  }

  /** A member that this type itself declares. An enum constant is found as a field. */
  @Nullable Declaration member(String memberName, Kind memberKind) {
    Map<String, Declaration> byName = index;
    if (byName == null) {
      byName = new HashMap<>();
      for (Declaration member : members) {
        Kind as = member.kind == Kind.ENUM_CONSTANT ? Kind.FIELD : member.kind;
        byName.put(as + " " + member.name, member);
      }
      index = byName;
    }
    return byName.get(memberKind + " " + memberName);
  }

  /** The nearest type around this, in whose body its annotations and its type are written. */
  @Nullable Declaration enclosingType() {
    return owner == null || owner.kind == Kind.TYPE ? owner : owner.owner;
  }

  Scope scope() {
    return new Scope(file, enclosingType());
  }

  /** Its visibility from outside all the types around it. */
  Visibility reach() {
    return owner == null ? visibility : visibility.within(owner.reach());
  }

  /** The name of a type within its package, such as {@code Map.Entry}. */
  String nestedName() {
    String outer = owner == null ? "" : owner.nestedName();
    return outer.isEmpty() || name.isEmpty() ? outer + name : outer + "." + name;
  }

  /** Whether a {@code doccov:ignore} comment stands before it or within its annotations. */
  boolean isExempt() {
    if (file.ignores.isEmpty()) {
      return false;
    }
    for (Term.Annotation annotation : annotations) {
      if (file.isExempt(annotation.line())) {
        return true;
      }
    }
    return file.isExempt(firstLine) || file.isExempt(line);
  }
}
