package org.doccov.internal.extractors.code.java.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.doccov.api.Location;
import org.jspecify.annotations.Nullable;

/** A declaration, without its syntax tree. It does not change once its file has been read. */
public final class JavaDeclaration {
  /** What kind of type a declaration declares. An annotation type is an interface. */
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
  public boolean isAbstract;
  public boolean isTransient;
  public boolean isVarargs;
  public boolean isAnnotationType;

  /** Whether a parameter or local variable is assigned after its declaration. */
  public boolean reassigned;

  public List<JavaExpression.Annotation> annotations = List.of();

  /** The type of a variable or of a method's result as written, less type arguments. */
  public String typeName = "";

  public List<JavaType> typeArguments = List.of();

  /** The initializer of a variable that never changes. */
  public @Nullable JavaExpression value;

  /**
   * The initializer of any field or local variable, where it was parsed, or the default of an
   * annotation's element.
   */
  public @Nullable JavaExpression initializer;

  /** What a method's {@code return} statements give, where its body was parsed. */
  public List<JavaExpression> returns = List.of();

  public Sort sort = Sort.CLASS;
  public List<String> typeParameters = List.of();
  public List<JavaType> supertypes = List.of();

  /** The one of {@link #supertypes} that a class extends. */
  public @Nullable JavaType superclass;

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

  public Location where() {
    return file.at(line);
  }

  /** The type of a variable or of a method's result. */
  public JavaType type() {
    return new JavaType(typeName, typeArguments, scope());
  }

  /** The type of the value that a variable holds, a getter gives or a setter takes. */
  public JavaType valueType() {
    return kind == DeclarationKind.METHOD && members.size() == 1 ? members.get(0).type() : type();
  }

  /** The first of its own annotations that can be the wanted one. */
  public JavaExpression.@Nullable Annotation annotation(String wanted) {
    for (JavaExpression.Annotation annotation : annotations) {
      if (file.mayMean(annotation.name(), wanted)) {
        return annotation;
      }
    }
    return null;
  }

  public boolean carries(String wanted) {
    return annotation(wanted) != null;
  }

  /** Whether it, or a method or type around it, carries an annotation. */
  public boolean isWithin(String wanted) {
    return carries(wanted) || (owner != null && owner.isWithin(wanted));
  }

  /** Those of its members that are of one kind. */
  public List<JavaDeclaration> members(DeclarationKind wanted) {
    List<JavaDeclaration> found = new ArrayList<>();
    for (JavaDeclaration member : members) {
      if (member.kind == wanted) {
        found.add(member);
      }
    }
    return found;
  }

  /** The same in each parse of its file. */
  public String identity() {
    return file.input.name() + ":" + line + " " + kind + " " + nestedName() + " " + members.size();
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
