package org.doccov.internal.extractors.code.java.discovery;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.doccov.internal.extractors.code.java.discovery.FileGroups.Proposal;
import org.doccov.internal.extractors.code.java.model.Accessors;
import org.doccov.internal.extractors.code.java.model.AnnotationUse;
import org.doccov.internal.extractors.code.java.model.DeclarationKind;
import org.doccov.internal.extractors.code.java.model.DottedNames;
import org.doccov.internal.extractors.code.java.model.JavaDeclaration;
import org.doccov.internal.extractors.code.java.model.JavaExpression;
import org.doccov.spi.NameGroup;

/** Proposes each attribute of each annotation, and the names of the members that carry it. */
final class AnnotationGroups {
  private static final List<String> EXEMPT_IF = List.of("hidden", "help", "deprecated");

  /**
   * These speak to the compiler, a checker or a container, and say nothing about what users see.
   */
  private static final Set<String> IGNORED =
      Set.of(
          "Override",
          "SuppressWarnings",
          "SuppressFBWarnings",
          "Deprecated",
          "SafeVarargs",
          "FunctionalInterface",
          "Nullable",
          "NonNull",
          "Nonnull",
          "NotNull",
          "Generated",
          "Inject",
          "Autowired",
          "Test",
          "VisibleForTesting",
          "GuardedBy",
          "CanIgnoreReturnValue",
          "Target",
          "Retention",
          "Documented");

  /** Attributes that, where absent, usually leave the name to the member. */
  private static final Set<String> NAMING = Set.of("name", "value", "key", "longName");

  private static final String ENVIRONMENT_PLACEHOLDER = "\\$\\{env[:.](\\w+)";

  private static final List<String> CONDITIONS =
      List.of("ConditionalOnProperty", "ConditionalOnBooleanProperty");

  private AnnotationGroups() {}

  static void find(FileGroups groups) {
    Map<String, List<AnnotationUse>> byName = new LinkedHashMap<>();
    for (JavaDeclaration declaration : groups.file.declarations) {
      addUses(declaration.annotations, declaration, byName);
    }
    byName.forEach(
        (annotation, uses) -> {
          if (CONDITIONS.contains(annotation)) {
            offerConditions(groups);
            return;
          }
          Set<String> attributes = new LinkedHashSet<>();
          for (AnnotationUse use : uses) {
            attributes.addAll(use.annotation().attributes().keySet());
          }
          Proposal members =
              new Proposal(
                  NameGroup.keys("extractor", "java", "annotation", annotation),
                  NameGroup.Kind.NAMES,
                  "@" + annotation,
                  factKeys(attributes));
          boolean onMethods =
              uses.stream()
                  .anyMatch(
                      use ->
                          Accessors.isSetter(use.declaration())
                              || Accessors.isGetter(use.declaration()));
          boolean onTypes = uses.get(0).declaration().kind == DeclarationKind.TYPE;
          if (!onTypes
              || MemberGroups.mayBeDocumentedType(uses.get(0).declaration().name, groups)) {
            Proposal named =
                onTypes
                    ? members.ofKind(NameGroup.Kind.TYPES)
                    : onMethods ? members.with("id", "{property}") : members;
            groups.offer(List.of(named.with("exempt-if", EXEMPT_IF)), List.of());
          }
          for (String attribute : attributes) {
            offerAttribute(members, attribute, uses, groups);
          }
        });
  }

  /** Each attribute of these holds only a part of a name. */
  private static void offerConditions(FileGroups groups) {
    Map<String, Object> keys =
        NameGroup.keys(
            "extractor",
            "java",
            "annotation",
            CONDITIONS,
            "attribute",
            List.of("name", "value"),
            "binding",
            "spring-condition",
            "exempt-if",
            "deprecated");
    groups.offer(
        List.of(new Proposal(keys, NameGroup.Kind.SETTINGS, "@ConditionalOnProperty")), List.of());
  }

  private static List<Map<String, Object>> factKeys(Set<String> attributes) {
    List<Map<String, Object>> keys = new ArrayList<>();
    for (String attribute : attributes) {
      if (attribute.toLowerCase(Locale.ROOT).contains("def")) {
        keys.add(NameGroup.keys("default-attribute", attribute, "default-initializer", true));
      }
    }
    // An attribute overrides the initializer, so the initializer alone would be wrong.
    return keys.isEmpty() ? List.of(NameGroup.keys("default-initializer", true)) : keys;
  }

  private static void addUses(
      Collection<? extends JavaExpression> values,
      JavaDeclaration on,
      Map<String, List<AnnotationUse>> byName) {
    for (JavaExpression value : values) {
      if (value instanceof JavaExpression.Elements array) {
        addUses(array.elements(), on, byName);
      } else if (value instanceof JavaExpression.Annotation annotation
          && !IGNORED.contains(DottedNames.last(annotation.name()))) {
        byName
            .computeIfAbsent(DottedNames.last(annotation.name()), first -> new ArrayList<>())
            .add(new AnnotationUse(on, annotation));
        addUses(annotation.attributes().values(), on, byName);
      }
    }
  }

  private static void offerAttribute(
      Proposal members, String attribute, List<AnnotationUse> uses, FileGroups groups) {
    boolean hasText = false;
    boolean hasPlaceholder = false;
    boolean isSometimesAbsent = false;
    for (AnnotationUse use : uses) {
      isSometimesAbsent |=
          use.annotation().values(attribute).isEmpty()
              && use.declaration().kind != DeclarationKind.TYPE;
      for (JavaExpression value : use.annotation().values(attribute)) {
        Object folded = groups.analysis.constants().tryToFold(value);
        hasText |= folded instanceof String || folded instanceof Character;
        hasPlaceholder |= folded instanceof String text && text.contains("${env");
      }
    }
    Proposal values =
        members
            .with("attribute", attribute, "fallback", "", "exempt-if", EXEMPT_IF)
            .labelled(members.label() + "(" + attribute + ")");
    if (hasPlaceholder) {
      groups.offer(
          List.of(
              values
                  .with("pattern", ENVIRONMENT_PLACEHOLDER)
                  .ofKind(NameGroup.Kind.ENVIRONMENT_VARIABLES)
                  .withFactKeys(List.of())),
          List.of());
    }
    if (hasText && !attribute.startsWith("default")) {
      groups.offerStrings(
          isSometimesAbsent && NAMING.contains(attribute)
              ? List.of(values, values.with("fallback", "{property}"))
              : List.of(values),
          List.of());
    }
  }
}
