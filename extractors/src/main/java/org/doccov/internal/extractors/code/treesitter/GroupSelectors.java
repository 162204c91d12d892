package org.doccov.internal.extractors.code.treesitter;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.doccov.internal.extractors.code.treesitter.Construct.Kind;
import org.doccov.spi.NameGroup;

/** The keys of each source that would select a part of a construct. Equal keys make a group. */
final class GroupSelectors {
  private static final Pattern WORD = Pattern.compile("\\w+");
  private static final Pattern FIRST_WORD = Pattern.compile("^_?[A-Za-z][a-z]+");
  private static final Pattern LAST_WORD = Pattern.compile("(?<=[a-z\\d])[A-Z_][a-z]+$");
  private static final String ANY = "\\w*";

  /** Methods of every map and list. Only their receiver tells what the strings are. */
  private static final Set<String> COMMON_METHODS =
      Set.of(
          "get",
          "set",
          "has",
          "pop",
          "setdefault",
          "append",
          "push",
          "insert",
          "contains",
          "includes",
          "Get",
          "Set");

  /** Where each item is a class of its own, a field or a method like these holds its name. */
  private static final Pattern NAMING =
      Pattern.compile("(?i)\\w*(name|key|flag|option|command|long|code)\\w*|id|cli");

  /** Room for braces, indentation and {@code return}. */
  private static final int AROUND_A_RESULT = 40;

  private GroupSelectors() {}

  static List<Map<String, Object>> of(Construct construct, String part) {
    Kind kind = construct.kind();
    List<Map<String, Object>> all = new ArrayList<>();
    // The fields of a key's value are those of a row, and users see a constant's value only.
    if ((kind == Kind.KEY && !part.equals("name") && !part.equals("value"))
        || (kind == Kind.CONSTANT && !part.equals("value"))) {
      return all;
    }
    for (String owner : kind == Kind.CONSTANT ? List.<String>of() : construct.owners()) {
      boolean isCommon = kind == Kind.CALL && COMMON_METHODS.contains(owner);
      if (WORD.matcher(owner).matches() && !isCommon) {
        all.add(withPart(keys(kind, "of", owner), kind, part));
      }
      if (WORD.matcher(owner).matches()
          && WORD.matcher(construct.receiver()).matches()
          && (kind == Kind.CASE || (isCommon && part.equals("1")))) {
        all.add(keys(kind, "of", owner, "receiver", construct.receiver()));
      }
    }
    if (kind == Kind.CONSTANT
        || kind == Kind.CASE
        || (kind == Kind.MEMBER && part.startsWith("tag."))) {
      all.add(withPart(keys(kind), kind, part));
    }
    if (kind == Kind.MEMBER
        && part.equals("value")
        && NAMING.matcher(construct.node().name()).matches()) {
      all.add(keys(kind, "where", "name=" + construct.node().name(), "part", part));
    }
    return all;
  }

  /** Whether a string is all that a method such as {@code Name()} returns. */
  static boolean namesItsType(Construct string) {
    SyntaxNode body =
        string.node().scope().role == NodeRole.FUNCTION ? string.node().scope().slot(2) : null;
    return body != null
        && NAMING.matcher(string.owners().get(0)).matches()
        && body.end - body.start <= string.node().end - string.node().start + AROUND_A_RESULT;
  }

  /**
   * For methods that differ only in a type, as {@code getInt} and {@code getBool} do, or {@code
   * IntVar} and {@code BoolVar}.
   */
  static List<Map<String, Object>> ofFamilies(Construct construct, String part) {
    List<Map<String, Object>> all = new ArrayList<>();
    if (construct.kind() != Kind.CALL || !(part.equals("1") || part.equals("2"))) {
      return all;
    }
    for (Pattern end : List.of(FIRST_WORD, LAST_WORD)) {
      Matcher word = end.matcher(construct.owners().get(0));
      if (word.find() && !construct.receiver().contains("$")) {
        String family = end.equals(FIRST_WORD) ? word.group() + ANY : ANY + word.group();
        all.add(
            withPart(
                keys(Kind.CALL, "of", family, "receiver", construct.receiver()), Kind.CALL, part));
      }
    }
    return all;
  }

  static boolean isFamily(Map<String, Object> keys) {
    return String.valueOf(keys.get("of")).contains(ANY);
  }

  private static Map<String, Object> withPart(Map<String, Object> keys, Kind kind, String part) {
    if (!part.equals(kind.usualPart())) {
      keys.put("part", GroupOffers.quoted(part));
    }
    return keys;
  }

  static Map<String, Object> keys(Kind kind, Object... more) {
    Map<String, Object> keys = NameGroup.keys("extractor", "tree-sitter", "select", kind.key());
    keys.putAll(NameGroup.keys(more));
    return keys;
  }
}
