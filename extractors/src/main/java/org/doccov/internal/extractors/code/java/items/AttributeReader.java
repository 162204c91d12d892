package org.doccov.internal.extractors.code.java.items;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.doccov.internal.extractors.code.java.constants.AnnotationValues;
import org.doccov.internal.extractors.code.java.constants.JavaAnalysis;
import org.doccov.internal.extractors.code.java.constants.UnresolvedValues;
import org.doccov.internal.extractors.code.java.frameworks.AnnotationReader;
import org.doccov.internal.extractors.code.java.frameworks.MavenExpressions;
import org.doccov.internal.extractors.code.java.model.AnnotationUse;
import org.doccov.internal.extractors.code.java.model.DottedNames;
import org.doccov.internal.extractors.code.java.model.FoundName;
import org.doccov.internal.extractors.code.java.model.JavaDeclaration;
import org.doccov.internal.extractors.code.java.model.JavaExpression;
import org.doccov.internal.extractors.code.java.model.NameTrait;
import org.doccov.spi.Options;
import org.jspecify.annotations.Nullable;

/** Reads the names and traits that an annotation gives a declaration. */
final class AttributeReader implements AnnotationReader {
  /**
   * In the common libraries for options and settings, each of these says that users do not set the
   * item.
   */
  private static final List<String> HIDING_ATTRIBUTES = List.of("hidden", "readonly", "internal");

  private static final List<String> HELP_ATTRIBUTES = List.of("help", "usageHelp", "versionHelp");

  private final Options options;
  private final List<String> attributes;
  private final @Nullable String fallback;
  private final JavaAnalysis analysis;
  private final UnresolvedValues unresolved;
  private final AnnotationFilter conditions;
  private final boolean exemptsUnsettable;

  /** Null if the class does not compare default values. */
  private final @Nullable DefaultKeys defaults;

  /** The properties that an attribute names. Their other accessors need no fallback. */
  private final Set<String> namedProperties = new HashSet<>();

  AttributeReader(
      Options options,
      JavaAnalysis analysis,
      UnresolvedValues unresolved,
      AnnotationFilter conditions,
      boolean wantsDefaults) {
    this.options = options;
    this.attributes = options.get(JavaKeys.ATTRIBUTE);
    this.fallback = options.find(JavaKeys.FALLBACK);
    this.analysis = analysis;
    this.unresolved = unresolved;
    this.conditions = conditions;
    this.exemptsUnsettable = options.get(SharedJavaKeys.EXEMPT_IF).contains("unsettable");
    this.defaults = wantsDefaults ? new DefaultKeys(options, analysis) : null;
  }

  /** Call this with all uses before asking for the names of one. */
  void noteNamedProperties(List<AnnotationUse> uses) {
    for (AnnotationUse use :
        fallback != null && fallback.contains("property}") ? uses : List.<AnnotationUse>of()) {
      if (givesName(use)) {
        namedProperties.add(property(use.declaration()));
      }
    }
  }

  /** The same for a field and its accessors. */
  private static String property(JavaDeclaration declaration) {
    return declaration.file.input.name()
        + IdTemplate.fill(" {class}.{property}", declaration, declaration.name);
  }

  /** An alias is a second name, so the first must still come from the fallback. */
  private boolean givesName(AnnotationUse use) {
    for (String attribute : attributes) {
      boolean isAlias = attributes.size() > 1 && attribute.startsWith("alias") && fallback != null;
      if (!isAlias && analysis.annotations().isGiven(use.annotation(), attribute)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public List<FoundName> names(AnnotationUse use) {
    JavaDeclaration declaration = use.declaration();
    List<FoundName> names = new ArrayList<>();
    if (!givesName(use)) {
      addFallback(use, names);
    }
    for (String attribute : attributes) {
      for (FoundName value : analysis.annotations().names(use, attribute, unresolved)) {
        names.addAll(SharedJavaKeys.matches(value, options));
      }
    }
    if (options.get(SharedJavaKeys.EXEMPT_IF).contains("alias")) {
      FoundName.markAliases(names);
    } else if (areOptions(names)) {
      FoundName.spellOneThing(names);
    }
    for (FoundName found : names) {
      describe(declaration, use.annotation(), found);
    }
    return names;
  }

  private static boolean areOptions(List<FoundName> names) {
    for (FoundName found : names) {
      if (!found.name.startsWith("-")) {
        return false;
      }
    }
    return true;
  }

  private void addFallback(AnnotationUse use, List<FoundName> names) {
    JavaDeclaration declaration = use.declaration();
    if (fallback == null && !declaration.isExempt()) {
      unresolved.report(
          use.where(),
          "'"
              + declaration.name
              + "' is not checked, since its @"
              + use.annotation().name()
              + " gives no '"
              + String.join("' or '", attributes)
              + "'",
          "set 'fallback' to '{name}' or to ''");
    } else if (fallback != null
        && !fallback.isEmpty()
        && !namedProperties.contains(property(declaration))) {
      names.add(
          FoundName.at(declaration, IdTemplate.fill(fallback, declaration, declaration.name)));
    }
  }

  @Override
  public void describe(
      JavaDeclaration declaration,
      JavaExpression.@Nullable Annotation annotation,
      FoundName found) {
    found.defaultValue = defaults == null ? null : defaults.valueOf(declaration, annotation);
    if (declaration.isWithin("Deprecated") || isAnyTrue(annotation, List.of("deprecated"))) {
      found.traits.add(NameTrait.DEPRECATED);
    }
    if (exemptsUnsettable && UnsettableMembers.has(declaration, analysis.resolver())) {
      found.traits.add(NameTrait.UNSETTABLE);
    }
    if (isAnyTrue(annotation, HELP_ATTRIBUTES)) {
      found.traits.add(NameTrait.HELP);
    }
    boolean hidden =
        isAnyTrue(annotation, HIDING_ATTRIBUTES)
            || AnnotationValues.word(annotation, "visibility").equals("HIDDEN")
            || (annotation != null
                && MavenExpressions.isInjected(declaration, annotation, analysis));
    for (JavaDeclaration around = declaration; around != null; around = around.owner) {
      for (JavaExpression.Annotation other : around.annotations) {
        hidden |=
            DottedNames.last(other.name()).equals("Hidden")
                || analysis.annotations().isTrue(other, "hidden");
      }
    }
    if (hidden) {
      found.traits.add(NameTrait.HIDDEN);
    }
  }

  private boolean isAnyTrue(JavaExpression.@Nullable Annotation annotation, List<String> flags) {
    for (String flag : flags) {
      if (analysis.annotations().isTrue(annotation, flag)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public @Nullable String prefix(AnnotationUse use) {
    for (String attribute : attributes) {
      if (analysis.annotations().isGiven(use.annotation(), attribute)) {
        List<FoundName> names = analysis.annotations().names(use, attribute, unresolved);
        return names.isEmpty() ? null : names.get(0).name;
      }
    }
    return "";
  }

  @Override
  public String fallbackName(JavaDeclaration member, String property) {
    return fallback == null ? property : IdTemplate.fill(fallback, member, member.name, property);
  }

  @Override
  public boolean keeps(JavaDeclaration member, JavaExpression.@Nullable Annotation annotation) {
    return conditions.wants(member, annotation) && !conditions.skips(member, annotation);
  }

  @Override
  public JavaAnalysis analysis() {
    return analysis;
  }

  @Override
  public UnresolvedValues unresolved() {
    return unresolved;
  }

  @Override
  public boolean wantsDefaults() {
    return defaults != null;
  }
}
