package org.doccov.internal.extractors.code.java.model;

import org.doccov.api.Location;

/** An annotation, and the declaration that carries it. */
public record AnnotationUse(JavaDeclaration declaration, JavaExpression.Annotation annotation) {
  public boolean is(String name) {
    return declaration.file.mayMean(annotation.name(), name);
  }

  public Location where() {
    return declaration.file.at(annotation.line());
  }
}
