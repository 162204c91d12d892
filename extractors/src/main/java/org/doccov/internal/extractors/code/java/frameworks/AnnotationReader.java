package org.doccov.internal.extractors.code.java.frameworks;

import java.util.List;
import org.doccov.internal.extractors.code.java.constants.JavaAnalysis;
import org.doccov.internal.extractors.code.java.constants.UnresolvedValues;
import org.doccov.internal.extractors.code.java.model.AnnotationUse;
import org.doccov.internal.extractors.code.java.model.FoundName;
import org.doccov.internal.extractors.code.java.model.JavaDeclaration;
import org.doccov.internal.extractors.code.java.model.JavaExpression;
import org.jspecify.annotations.Nullable;

/** What a source's keys say about annotations, for the bindings that go on from there. */
public interface AnnotationReader {
  JavaAnalysis analysis();

  UnresolvedValues unresolved();

  /**
   * The names that the chosen attributes give, or else the fallback, each with its traits and
   * default.
   */
  List<FoundName> names(AnnotationUse use);

  /** Gives a name the traits and the default value of its declaration. */
  void describe(
      JavaDeclaration declaration, JavaExpression.@Nullable Annotation annotation, FoundName found);

  /**
   * The prefix that the chosen attributes give: empty if they are absent, and null if it cannot be
   * folded.
   */
  @Nullable String prefix(AnnotationUse use);

  /** The name that the fallback gives a property; empty to skip it. */
  String fallbackName(JavaDeclaration member, String property);

  /** Whether {@code when} and {@code unless} let a member through. */
  boolean keeps(JavaDeclaration member, JavaExpression.@Nullable Annotation annotation);

  /** Whether the class compares default values. */
  boolean wantsDefaults();
}
