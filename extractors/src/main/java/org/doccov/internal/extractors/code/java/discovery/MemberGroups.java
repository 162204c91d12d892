package org.doccov.internal.extractors.code.java.discovery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.doccov.api.DoccovException;
import org.doccov.internal.extractors.code.java.discovery.FileGroups.Proposal;
import org.doccov.internal.extractors.code.java.frameworks.FieldPaths;
import org.doccov.internal.extractors.code.java.model.DeclarationKind;
import org.doccov.internal.extractors.code.java.model.JavaDeclaration;
import org.doccov.internal.extractors.code.java.model.Visibility;
import org.doccov.internal.text.Regexes;
import org.doccov.spi.NameGroup;

/**
 * Proposes the names of a file's types, and of their setters, methods, fields and enum constants.
 */
final class MemberGroups {
  /** Past the nearest few, supertypes are the likes of {@code Serializable}. */
  private static final int MAX_SUPERTYPES = 6;

  private static final List<Map<String, Object>> FROM_INITIALIZER =
      List.of(NameGroup.keys("default-initializer", true));

  /** Following every class's fields would read the whole project again. */
  private static final Pattern CONFIGURATION =
      Pattern.compile("(?i)config|setting|options$|properties$");

  /** A build script sets what a getter of such a type returns. */
  private static final String GRADLE_PROPERTY = "\\w*Property|ConfigurableFileCollection";

  private MemberGroups() {}

  static void find(FileGroups groups) {
    List<JavaDeclaration> types = new ArrayList<>();
    for (JavaDeclaration declaration : groups.file.declarations) {
      if (declaration.kind == DeclarationKind.TYPE && !declaration.local) {
        types.add(declaration);
      }
    }
    for (JavaDeclaration type : types) {
      if (mayBeDocumentedType(type.name, groups)) {
        offerType(type, "", groups);
      }
      if (type.owner == null && groups.hasInDocs(groups.file.qualified(type.name))) {
        offerType(type, "{package}.{name}", groups);
      }
      if (CONFIGURATION.matcher(groups.file.qualified(type.name)).find()
          && FieldPaths.canBeMapped(type)) {
        offerPaths(type, groups);
      }
    }
    offerMembers(
        declarations("setter", NameGroup.Kind.SETTINGS, "setters")
            .with("id", "{property}", "exempt-if", List.of("deprecated", "unsettable"))
            .withFactKeys(FROM_INITIALIZER),
        types,
        groups);
    offerMembers(declarations("method", NameGroup.Kind.FUNCTIONS, "methods"), types, groups);
    if (groups.file.importsFrom("org.gradle")) {
      offerMembers(
          declarations("method", NameGroup.Kind.SETTINGS, "properties")
              .with("name", "get.*", "type", GRADLE_PROPERTY, "id", "{property}"),
          types,
          groups);
    }
    offerMembers(
        declarations("instance-field", NameGroup.Kind.VARIABLES, "fields")
            .with("visibility", "private")
            .withFactKeys(FROM_INITIALIZER),
        types,
        groups);
    offerMembers(declarations("constant", NameGroup.Kind.CONSTANTS, "constants"), types, groups);
    offerMembers(
        declarations("enum-constant", NameGroup.Kind.CONSTANTS, "constants"), types, groups);
  }

  private static Proposal declarations(String kinds, NameGroup.Kind kind, String label) {
    return new Proposal(
        NameGroup.keys("extractor", "java", "kinds", kinds, "exempt-if", "deprecated"),
        kind,
        label);
  }

  /**
   * The docs often leave out a first or last word that all such types share, as in {@code
   * LengthCheck}.
   */
  static boolean mayBeDocumentedType(String name, FileGroups groups) {
    List<String> words = Arrays.asList(name.split("(?<=[a-z0-9])(?=[A-Z])", -1));
    return groups.mayBeDocumented(name)
        || groups.mayBeDocumented(String.join("", words.subList(0, words.size() - 1)))
        || groups.mayBeDocumented(String.join("", words.subList(1, words.size())));
  }

  /** Takes the template of the names; an empty one for the simple name. */
  private static void offerType(JavaDeclaration type, String id, FileGroups groups) {
    Proposal classes = declarations("concrete-class", NameGroup.Kind.TYPES, "classes");
    List<Proposal> proposals =
        new ArrayList<>(
            List.of(
                declarations("type", NameGroup.Kind.TYPES, "types"),
                type.isAnnotationType
                    ? declarations("annotation-type", NameGroup.Kind.TYPES, "annotations")
                    : classes));
    groups.analysis.resolver().supertypeNames(type).stream()
        .limit(MAX_SUPERTYPES)
        .forEach(
            supertype ->
                proposals.add(
                    classes.with("type", Regexes.literal(supertype)).labelled(supertype)));
    for (Proposal proposal : proposals) {
      groups.offer(List.of(id.isEmpty() ? proposal : proposal.with("id", id)), List.of());
    }
  }

  /** The keys of a file that a library maps to a tree of classes. */
  private static void offerPaths(JavaDeclaration root, FileGroups groups) {
    Proposal paths =
        declarations("instance-field", NameGroup.Kind.SETTINGS, root.name + " fields")
            .with(
                "visibility",
                "private",
                "within",
                Regexes.literal(root.name),
                "nested",
                true,
                "exempt-if",
                List.of("deprecated", "unsettable"))
            .withFactKeys(FROM_INITIALIZER);
    try {
      if (groups.run(paths.keys(), List.of()).items().stream()
          .anyMatch(item -> item.id().indexOf('.') > 0 && groups.hasInDocs(item.id()))) {
        groups.offer(List.of(paths), List.of());
      }
    } catch (DoccovException tooManyPaths) {
      // Such a tree is no configuration, and the file's other groups are still of use.
    }
  }

  /** Those of the whole file, then those of each type in it. */
  private static void offerMembers(
      Proposal members, List<JavaDeclaration> types, FileGroups groups) {
    List<Proposal> alternatives = new ArrayList<>();
    for (JavaDeclaration type : types) {
      // A class that is not public can still be set up by reflection.
      Proposal visible =
          type.reach() == Visibility.PUBLIC
                  || members.keys().containsKey("visibility")
                  || members.kind() == NameGroup.Kind.FUNCTIONS
              ? members
              : members.with("visibility", type.reach().name().toLowerCase(Locale.ROOT));
      Proposal labelled = visible.labelled(type.name + " " + members.label());
      if (type.owner == null) {
        alternatives.add(labelled);
      }
      if (types.size() > 1 && !type.members().isEmpty()) {
        alternatives.add(labelled.with("within", Regexes.literal(type.name)));
      }
    }
    groups.offer(alternatives, List.of());
  }
}
