package org.doccov.internal.extractors.code.java.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What remains of a declaration once its syntax tree is gone. Only outlining changes it. */
public final class JavaDeclaration {
  /** The sorts of types. */
  public enum Sort {
    CLASS,
    INTERFACE,
    ENUM,
    RECORD
  }

  public final JavaFile file;

  /** The type that holds this, or the method of a parameter. */
  public final @Nullable JavaDeclaration owner;

  public final DeclarationKind kind;

  /** Empty for an anonymous class. */
  public final String name;

  /** The line of the name. */
  public final int line;

  /** The line of the first annotation or modifier. */
  public int firstLine;

  /** Its own, whatever the types around it have. */
  public Visibility visibility = Visibility.PRIVATE;

  /** Whether a method body or an initializer holds this. */
  public boolean local;

  public boolean isStatic;
  public boolean isFinal;
  public List<JavaExpression.Annotation> annotations = List.of();

  /** The type of a variable or of a method's result as written, less type arguments. */
  public String typeName = "";

  /** The initializer of a variable that never changes. */
  public @Nullable JavaExpression value;

  public Sort sort = Sort.CLASS;
  public List<String> supertypes = List.of();

  private List<JavaDeclaration> members = List.of();
  private volatile @Nullable Map<String, JavaDeclaration> index;

  public JavaDeclaration(
      JavaFile file, @Nullable JavaDeclaration owner, DeclarationKind kind, String name, int line) {
    this.file = file;
    this.owner = owner;
    this.kind = kind;
    this.name = name;
    this.line = line;
    this.firstLine = line;
  }

  public void add(JavaDeclaration member) {
    if (members.isEmpty()) {
      members = new ArrayList<>(2);
    }
    members.add(member);
  }

  /** The members of a type, or the parameters of a method. */
  public List<JavaDeclaration> members() {
    return members;
  }

  /** A member that this type itself declares. An enum constant is found as a field. */
  public @Nullable JavaDeclaration member(String memberName, DeclarationKind memberKind) {
    Map<String, JavaDeclaration> byName = index;
    if (byName == null) {
      byName = new HashMap<>();
      for (JavaDeclaration member : members) {
        DeclarationKind as =
            member.kind == DeclarationKind.ENUM_CONSTANT ? DeclarationKind.FIELD : member.kind;
        byName.put(as + " " + member.name, member);
      }
      index = byName;
    }
    return byName.get(memberKind + " " + memberName);
  }

  /** The nearest type around this, in whose body its annotations and its type are written. */
  public @Nullable JavaDeclaration enclosingType() {
    return owner == null || owner.kind == DeclarationKind.TYPE ? owner : owner.owner;
  }

  public NameScope scope() {
    return new NameScope(file, enclosingType());
  }

  /** Its visibility from outside all the types around it. */
  public Visibility reach() {
    return owner == null ? visibility : visibility.within(owner.reach());
  }

  /** The name of a type within its package, such as {@code Map.Entry}. */
  public String nestedName() {
    String outer = owner == null ? "" : owner.nestedName();
    return outer.isEmpty() || name.isEmpty() ? outer + name : outer + "." + name;
  }

  /** Whether a {@code doccov:ignore} comment stands before it or within its annotations. */
  public boolean isExempt() {
    if (file.ignores.isEmpty()) {
      return false;
    }
    for (JavaExpression.Annotation annotation : annotations) {
      if (file.isExempt(annotation.line())) {
        return true;
      }
    }
    return file.isExempt(firstLine) || file.isExempt(line);
  }
}
