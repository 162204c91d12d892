package org.doccov.internal.extractors.code.java.discovery;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.doccov.internal.extractors.code.java.discovery.FileGroups.Proposal;
import org.doccov.internal.extractors.code.java.model.DeclarationKind;
import org.doccov.internal.extractors.code.java.model.JavaDeclaration;
import org.doccov.internal.text.Regexes;
import org.doccov.spi.NameGroup;

/**
 * Proposes the values of a file's string constants, the strings of each constant list, and the
 * names that methods return.
 */
final class ConstantGroups {
  /** Two constants may share a word by chance; three suggest a rule such as {@code *_KEY}. */
  private static final int MIN_SHARING_A_WORD = 3;

  private static final String NO_DEFAULTS = "(?!.*DEFAULT).*";

  private static final List<Map<String, Object>> DEFAULT_CONSTANTS =
      List.of(
          NameGroup.keys("default-constant", "{name}_DEFAULT"),
          NameGroup.keys("default-constant", "DEFAULT_{name}"));

  private ConstantGroups() {}

  static void find(FileGroups groups) {
    Proposal values =
        new Proposal(
            NameGroup.keys(
                "extractor",
                "java",
                "kinds",
                "constant",
                "visibility",
                "private",
                "id",
                "{value}",
                "exempt-if",
                "deprecated"),
            NameGroup.Kind.NAMES,
            "");
    List<JavaDeclaration> strings = new ArrayList<>();
    for (JavaDeclaration field : groups.file.declarations) {
      if (field.kind == DeclarationKind.FIELD
          && field.isStatic
          && field.value != null
          && !field.local) {
        if (field.type().isString()) {
          strings.add(field);
        } else if (field.type().holdsStrings()) {
          groups.offerStrings(
              List.of(values.with("name", Regexes.literal(field.name)).labelled(field.name)),
              List.of());
        }
      }
    }
    offerResults(groups);
    if (!strings.isEmpty()) {
      groups.offerStrings(alternatives(values.with("type", "String"), strings), List.of());
    }
  }

  private static List<Proposal> alternatives(Proposal values, List<JavaDeclaration> strings) {
    Set<String> owners = new LinkedHashSet<>();
    Map<String, Integer> sharedWords = new TreeMap<>();
    boolean hasDefaults =
        strings.get(0).file.declarations.stream().anyMatch(other -> other.name.contains("DEFAULT"));
    for (JavaDeclaration field : strings) {
      owners.add(requireNonNull(field.owner).name);
      int first = field.name.indexOf('_');

      if (first > 0 && !field.name.contains("DEFAULT")) {
        sharedWords.merge(
            Regexes.literal(field.name.substring(0, first + 1)) + ".*", 1, Integer::sum);
        sharedWords.merge(
            ".*" + Regexes.literal(field.name.substring(field.name.lastIndexOf('_'))),
            1,
            Integer::sum);
      }
    }
    Proposal all =
        (hasDefaults ? values.with("name", NO_DEFAULTS).withFactKeys(DEFAULT_CONSTANTS) : values)
            .labelled(owners.iterator().next());
    List<Proposal> alternatives = new ArrayList<>(List.of(all, all.with("visibility", "public")));
    // A key may be named so too, as DEFAULT_SCHEMA is.
    alternatives.add(values.labelled(all.label()).withFactKeys(all.factKeys()));
    for (String owner : owners.size() > 1 ? owners : Set.<String>of()) {
      alternatives.add(all.with("within", Regexes.literal(owner)).labelled(owner));
    }
    sharedWords.forEach(
        (name, count) -> {
          if (count >= MIN_SHARING_A_WORD && isRoleWord(name)) {
            alternatives.add(
                all.with("name", name).labelled(all.label() + " " + name.replace(".*", "*")));
          }
        });
    return alternatives;
  }

  /**
   * A word for a topic, as in {@code SSL_*}, would pick only the documented part of a list and hide
   * the rest.
   */
  private static boolean isRoleWord(String namePattern) {
    return namePattern.matches(
        "(?:\\.\\*_)?(?:KEY|CONFIG|CONF|CFG|PROP|PROPERTY|PARAM|PARAMETER|OPT|OPTION|ARG|FLAG|ENV|VAR|NAME|SETTING|ATTR|ATTRIBUTE|CMD|COMMAND)S?(?:_\\.\\*)?");
  }

  /** Commands, plugins and rules often have a class each, with a method that tells their name. */
  private static void offerResults(FileGroups groups) {
    for (JavaDeclaration method : groups.file.declarations) {
      if (method.returns.size() == 1
          && method.members().isEmpty()
          && method.type().isString()
          && !method.name.equals("toString")
          && groups.analysis.constants().tryToFold(method.returns.get(0)) instanceof String) {
        Set<String> supertypes =
            groups.analysis.resolver().supertypeNames(requireNonNull(method.owner));
        String label =
            (supertypes.isEmpty() ? method.owner.name : supertypes.iterator().next())
                + "."
                + method.name;
        groups.offerStrings(
            List.of(
                new Proposal(
                    NameGroup.keys(
                        "extractor",
                        "java",
                        "kinds",
                        "method",
                        "visibility",
                        "private",
                        "name",
                        Regexes.literal(method.name),
                        "id",
                        "{value}",
                        "exempt-if",
                        "deprecated"),
                    NameGroup.Kind.NAMES,
                    label)),
            List.of());
      }
    }
  }
}
