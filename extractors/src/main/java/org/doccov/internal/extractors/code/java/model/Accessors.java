package org.doccov.internal.extractors.code.java.model;

import static java.util.Objects.requireNonNull;

/** Getters and setters, written by hand or by Lombok. */
public final class Accessors {
  private Accessors() {}

  public static boolean isSetter(JavaDeclaration member) {
    return member.kind == DeclarationKind.METHOD
        && member.members().size() == 1
        && PropertyNames.prefix(member.name).equals("set");
  }

  public static boolean isGetter(JavaDeclaration member) {
    String prefix = PropertyNames.prefix(member.name);
    return member.kind == DeclarationKind.METHOD
        && member.members().isEmpty()
        && !member.typeName.isEmpty()
        && (prefix.equals("get") || prefix.equals("is"));
  }

  public static boolean isInstanceField(JavaDeclaration member) {
    return member.kind == DeclarationKind.FIELD && !member.isStatic;
  }

  /** Whether Lombok writes a public setter for a field. */
  public static boolean hasLombokSetter(JavaDeclaration member) {
    return isInstanceField(member) && !member.isFinal && lombokWrites(member, "lombok.Setter");
  }

  public static boolean hasLombokGetter(JavaDeclaration member) {
    return isInstanceField(member)
        && (lombokWrites(member, "lombok.Getter")
            || requireNonNull(member.owner).carries("lombok.Value"));
  }

  private static boolean lombokWrites(JavaDeclaration field, String accessor) {
    JavaDeclaration type = requireNonNull(field.owner);
    JavaExpression.Annotation annotation =
        field.carries(accessor) ? field.annotation(accessor) : type.annotation(accessor);
    if (annotation == null) {
      return type.carries("lombok.Data");
    }
    return !(annotation.attributes().get("value") instanceof JavaExpression.Name level)
        || level.text().endsWith("PUBLIC");
  }
}
