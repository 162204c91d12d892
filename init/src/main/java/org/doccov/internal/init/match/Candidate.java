package org.doccov.internal.init.match;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.doccov.internal.init.groups.CodeGroup;
import org.doccov.internal.init.groups.DocsIndex;
import org.doccov.internal.init.groups.DocsList;
import org.doccov.internal.init.groups.NameKeys;
import org.doccov.internal.text.OptionNames;
import org.doccov.spi.Item;
import org.doccov.spi.NameGroup;

/**
 * A group of the code, or a family of its constants, as one spelling rule makes it meet the docs.
 * Compared by identity.
 */
public final class Candidate {
  /**
   * A group explains a list if it has this share of the list's names. Up to half may be stale, or
   * come from elsewhere.
   */
  static final double EXPLAINS = 0.5;

  /**
   * A long list may be fed by several groups. One counts from this share on, with enough evidence.
   */
  private static final double FEEDS = 0.2;

  private static final Set<NameGroup.Kind> DECLARATIONS =
      EnumSet.of(
          NameGroup.Kind.FUNCTIONS,
          NameGroup.Kind.FUNCTION_MACROS,
          NameGroup.Kind.TYPES,
          NameGroup.Kind.VARIABLES,
          NameGroup.Kind.ENVIRONMENT_VARIABLES);

  private final CodeGroup group;
  private final Affixes affixes;
  private final String family;
  private final Map<String, String> byKey = new LinkedHashMap<>();
  private final Set<String> requiredKeys = new HashSet<>();
  private final Map<DocsList, Set<String>> shared = new LinkedHashMap<>();
  private final Set<String> supportedKeys = new HashSet<>();
  private final double precision;

  /** Takes the prefix of the names to keep, which is empty for all. */
  Candidate(CodeGroup group, Affixes affixes, String family, DocsIndex docs) {
    this.group = group;
    this.affixes = affixes;
    this.family = family;
    boolean takesMentions = isExplainedInText();
    group
        .allNames()
        .filter(name -> name.startsWith(family))
        .forEach(
            name -> {
              String key = NameKeys.of(affixes.apply(name));
              if (group.names().contains(name)) {
                requiredKeys.add(key);
              }
              if (byKey.putIfAbsent(key, name) == null) {
                for (DocsList list : docs.listsWith(key)) {
                  if (mayList(list) && (takesMentions || !list.isMentions())) {
                    shared.computeIfAbsent(list, first -> new HashSet<>()).add(key);
                  }
                }
              }
            });
    shared.forEach(
        (list, keys) -> {
          if (explains(list)) {
            supportedKeys.addAll(keys);
          }
        });
    this.precision = shareIn(supportedKeys);
  }

  /** Manuals often explain variables and properties in running text, and keep no list of them. */
  boolean isExplainedInText() {
    return (group.kind() == NameGroup.Kind.ENVIRONMENT_VARIABLES
            || (group.kind() == NameGroup.Kind.SETTINGS && group.isPreset()))
        && affixes.equals(Affixes.NONE);
  }

  /** Declarations and the fields of data are never written with dashes. */
  private boolean mayList(DocsList list) {
    return !list.isOptions() || !(DECLARATIONS.contains(group.kind()) || group.isOfAnyData());
  }

  /** Whether the list could be this group's. */
  boolean explains(DocsList list) {
    Set<String> keys = sharedWith(list);
    if (keys.isEmpty() || list.isMentions()) {
      return false;
    }
    // Enough files have every letter.
    if (group.files().size() > 1 && !isKnownKind() && 2 * list.longNames() < list.size()) {
      return false;
    }
    long longShared = keys.stream().filter(DocsList::isLongName).count();
    // Letters agree by chance, so where a list has other names, those decide.
    if (list.longNames() > 0 && longShared == 0) {
      return false;
    }
    double share =
        list.longNames() == 0
            ? (double) keys.size() / list.size()
            : (double) longShared / list.longNames();
    return share >= EXPLAINS || (share >= FEEDS && Evidence.of(list, keys) >= Evidence.ENOUGH);
  }

  /**
   * Whether more of its names match as they are than without their prefix or suffix. The rest then
   * share a word by topic.
   */
  boolean hasNeedlessAffix() {
    return affixes.docsPrefix().isEmpty()
        && !affixes.equals(Affixes.NONE)
        && 2
                * supportedKeys.stream()
                    .map(byKey::get)
                    .filter(name -> name != null && affixes.fits(name))
                    .count()
            < supportedKeys.size();
  }

  public CodeGroup group() {
    return group;
  }

  public Affixes affixes() {
    return affixes;
  }

  /** The prefix of the names that it keeps; empty for all. */
  public String family() {
    return family;
  }

  /** Each name under the key that it has in the docs. */
  public Map<String, String> byKey() {
    return byKey;
  }

  /** The keys of the names that are not hidden. */
  public Set<String> requiredKeys() {
    return requiredKeys;
  }

  public Set<DocsList> lists() {
    return shared.keySet();
  }

  public Set<String> sharedWith(DocsList list) {
    return shared.getOrDefault(list, Set.of());
  }

  /**
   * The share of the names in a list that it spells to the letter, but for the dashes of an option.
   */
  double exactShareOf(DocsList list) {
    Set<String> keys = sharedWith(list);
    int exact = 0;
    for (String key : keys) {
      Item documented = list.byKey().get(key);
      exact +=
          documented != null
                  && OptionNames.withoutDashes(documented.id())
                      .equals(OptionNames.withoutDashes(affixes.apply(byKey.getOrDefault(key, ""))))
              ? 1
              : 0;
    }
    return (double) exact / Math.max(1, keys.size());
  }

  /** How many of its names are in lists that it explains. */
  int support() {
    return supportedKeys.size();
  }

  /** The share of its names that those lists have. */
  double precision() {
    return precision;
  }

  /** The share of its names that are among these keys. */
  public double shareIn(Set<String> keys) {
    int count = 0;
    Set<String> larger = keys.size() > requiredKeys.size() ? keys : requiredKeys;
    for (String key : keys.size() > requiredKeys.size() ? requiredKeys : keys) {
      count += larger.contains(key) ? 1 : 0;
    }
    return (double) count
        / Math.max(1, requiredKeys.size() + (family.isEmpty() ? group.othersAlike() : 0));
  }

  /** Whether the reader knows that users see these names. Other strings may be anything. */
  public boolean isKnownKind() {
    return switch (group.kind()) {
      case OPTIONS, COMMANDS, ENVIRONMENT_VARIABLES, FUNCTIONS, FUNCTION_MACROS -> true;
      case SETTINGS -> group.isPreset();
      case CONSTANTS, TYPES, VARIABLES, NAMES, ENTRIES, MENTIONS -> false;
    };
  }

  @Override
  public String toString() {
    return group.keys()
        + " "
        + group.files().get(0)
        + "+"
        + (group.files().size() - 1)
        + " "
        + family
        + (affixes.equals(Affixes.NONE) ? "" : affixes)
        + " "
        + support()
        + "/"
        + requiredKeys.size();
  }
}
