package org.doccov.internal.init.groups;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.doccov.internal.rules.RuleKeys;
import org.doccov.internal.rules.names.IdentifierSteps;
import org.doccov.internal.rules.names.NameSyntax;
import org.doccov.spi.Discovery;
import org.doccov.spi.Item;
import org.doccov.spi.NameGroup;
import org.doccov.spi.Regex;
import org.jspecify.annotations.Nullable;

/** The ways to read names out of the texts of a manual. Each that yields any makes a list. */
final class ListReadings {
  private static final IdentifierSteps OPTIONS =
      new IdentifierSteps(IdentifierSteps.ReadAs.OPTIONS, null, List.of());
  private static final IdentifierSteps NAMES =
      new IdentifierSteps(IdentifierSteps.ReadAs.NAMES, null, List.of());

  /** A command after its program and its parents, as in {@code kite reel in}. */
  private static final String COMMAND_PATH = "^[a-z][\\w-]*(?: [a-z][\\w-]*){1,3}(?=$| [^a-z])";

  private static final IdentifierSteps PATHS =
      new IdentifierSteps(
          IdentifierSteps.ReadAs.TEXT, new Regex(Pattern.compile(COMMAND_PATH)), List.of());

  /** As in {@code statistics/stat}. */
  private static final String BETWEEN_SLASHES = "[^/]+";

  private static final IdentifierSteps ALTERNATIVES =
      new IdentifierSteps(
          IdentifierSteps.ReadAs.NAMES, new Regex(Pattern.compile(BETWEEN_SLASHES)), List.of());

  /** The innermost of some XML elements, as in {@code <core><gap>}. */
  private static final String ELEMENT = "^(?:<[\\w.-]+>)*<([\\w.-]+)[ />]";

  /** The header of a column that gives each entry a value, and lists nothing. */
  private static final Pattern VALUES =
      Pattern.compile("(?i)(default|example)s?( values?)?|since|required");

  /** Not a word with one capital, which starts a sentence. */
  private static final Pattern LEAD =
      Pattern.compile("(?:[a-z][a-z0-9_-]+|[A-Z][A-Z_]+|-[A-Za-z])[ :](?=[A-Za-z<\\[])");

  /** Fewer texts start alike by chance. */
  private static final int LEAST_WITH_LEAD = 5;

  private ListReadings() {}

  static List<DocsList> of(
      NameGroup group, List<Item> texts, Discovery.@Nullable ScopeKeys scopeKeys) {
    if (VALUES.matcher(group.label()).matches()) {
      return List.of();
    }
    String readAs = RuleKeys.READ_AS.name();
    Map<Map<String, Object>, List<Item>> readings = new LinkedHashMap<>();
    List<Item> names = NAMES.apply(texts);
    if (group.kind() == NameGroup.Kind.MENTIONS) {
      // In running text, only the shape of a name tells it from other code.
      readings.put(
          Map.of(readAs, "names"),
          names.stream().filter(name -> NameSyntax.looksLikeCode(name.id())).toList());
    } else if (group.keys().containsKey(RuleKeys.PICK.name())) {
      // The reader has picked the names out of longer texts.
      readings.put(Map.of(), texts);
    } else {
      boolean areNames =
          group.kind() != NameGroup.Kind.ENTRIES
              && names.stream()
                  .map(Item::id)
                  .toList()
                  .equals(texts.stream().map(Item::id).toList());
      readings.put(areNames ? Map.of() : Map.of(readAs, "names"), names);
      if (names.stream().filter(name -> name.id().contains("/")).count() > 1) {
        readings.put(
            NameGroup.keys(readAs, "names", RuleKeys.PICK.name(), BETWEEN_SLASHES),
            ALTERNATIVES.apply(texts));
      }
      readings.put(Map.of(readAs, "options"), OPTIONS.apply(texts));
      readings.put(Map.of(RuleKeys.PICK.name(), COMMAND_PATH), PATHS.apply(texts));
      if (texts.stream().filter(text -> text.id().startsWith("<")).count() >= LEAST_WITH_LEAD) {
        readings.put(Map.of(RuleKeys.PICK.name(), ELEMENT), picked(ELEMENT, texts));
      }
      String lead = sharedLead(texts);
      if (!lead.isEmpty()) {
        String pick = "^" + lead + "(?:[<\\[][^ ]* )?([A-Za-z][\\w-]*)";
        readings.put(Map.of(RuleKeys.PICK.name(), pick), picked(pick, texts));
      }
    }
    List<DocsList> lists = new ArrayList<>();
    readings.forEach(
        (reading, items) -> {
          if (!items.isEmpty()) {
            lists.add(new DocsList(group, scopeKeys, reading, items));
          }
        });
    return lists;
  }

  private static List<Item> picked(String regex, List<Item> texts) {
    return new IdentifierSteps(
            IdentifierSteps.ReadAs.TEXT, new Regex(Pattern.compile(regex)), List.of())
        .apply(texts);
  }

  /**
   * The word, with its blank or colon, that most texts start with, as in {@code SHOW POOLS} and
   * {@code -o sync}; else empty.
   */
  private static String sharedLead(List<Item> texts) {
    Map<String, Long> counts =
        texts.stream()
            .map(text -> LEAD.matcher(text.id()))
            .filter(Matcher::lookingAt)
            .collect(Collectors.groupingBy(Matcher::group, Collectors.counting()));
    return counts.keySet().stream()
        .filter(
            lead ->
                counts.getOrDefault(lead, 0L) >= Math.max(LEAST_WITH_LEAD, texts.size() / 2 + 1))
        .findFirst()
        .orElse("");
  }
}
