package org.doccov.internal.facts;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.doccov.spi.DefaultValue;
import org.doccov.spi.Entry;
import org.doccov.spi.Item;
import org.jspecify.annotations.Nullable;

/**
 * The default that an entry of a manual states as a literal.
 *
 * @param forms the value, then any other way in which the entry writes it, as in "600000 (10
 *     minutes)"
 */
record StatedDefault(String text, List<String> forms) {
  private static final Pattern HEADER = Pattern.compile("(?i)defaults?( (value|setting)s?)?:?");

  /** What introduces a default in running text, in a field or in pasted help. */
  private static final Pattern LEAD =
      Pattern.compile(
          "(?im)\\bdefaults? to:? |\\bdefault(?: value| setting)?(?: is:? | ?[:=] ?)|(?<=[(\\[]|[,;] )default (?=[^\\s)\\]]+[)\\]])|^default(?: value)?\\n");

  private static final String VALUE =
      "\"[^\"\\n]*\"|'[^'\\n]*'|`[^`\\n]*`|\u201C[^\u201D\\n]*\u201D|\u2018[^\u2019\\n]*\u2019|"
          + Quantity.SYNTAX
          + "(?![\\w/:*-]|\\.\\w)|[^\\s()\\[\\]]*[^\\s()\\[\\].,;]";

  /**
   * A value, an aside in parentheses, and the end of the statement. More words make it a condition
   * or a description.
   */
  private static final Pattern STATEMENT =
      Pattern.compile(
          "(?<value>"
              + VALUE
              + ")(?: ?\\((?<aside>[^()\\n]*)\\))?(?<end>[)\\]]|[.;]?(?:\\n|$)|[.;] |, (?:which|meaning|i\\.e\\.))");

  /** After these, the value holds only in some cases. */
  private static final Pattern CONDITION =
      Pattern.compile(
          "(?i)\\b(if|when|unless|except|otherwise|depending|depends|on (linux|windows|unix|mac\\w*)|since|before|until)\\b");

  /** Null if the entry states none, or several that differ. */
  static @Nullable StatedDefault of(Item documented) {
    DefaultValue given = documented.fact(DefaultValue.FACT);
    Entry entry = documented.entry();
    if (given != null || entry == null) {
      return given == null ? null : new StatedDefault(given.text(), List.of(given.text()));
    }
    for (Map.Entry<String, String> cell : entry.cells().entrySet()) {
      if (HEADER.matcher(cell.getKey()).matches()) {
        Matcher whole = STATEMENT.matcher(cell.getValue());
        return whole.matches() ? of(whole) : null;
      }
    }
    return inText(entry.text());
  }

  static @Nullable StatedDefault inText(String text) {
    StatedDefault only = null;
    for (Matcher lead = LEAD.matcher(text); lead.find(); ) {
      Matcher statement = STATEMENT.matcher(text).region(lead.end(), text.length());
      String sentenceStart =
          text.substring(
              Math.max(text.lastIndexOf(". ", lead.start()), text.lastIndexOf('\n', lead.start()))
                  + 1,
              lead.start());
      boolean conditional =
          !sentenceStart.endsWith("(")
              && !sentenceStart.endsWith("[")
              && CONDITION
                  .matcher(
                      sentenceStart.replaceAll(
                          "(?i)\\b(if|when) (it is )?(not (set|given|specified|provided)|unset|omitted|unspecified)",
                          ""))
                  .find();
      StatedDefault stated =
          statement.lookingAt() && !conditional && !statement.group("end").startsWith("; ")
              ? of(statement)
              : null;
      if (stated == null || (only != null && !only.text().equals(stated.text()))) {
        return null;
      }
      only = stated;
    }
    return only;
  }

  private static @Nullable StatedDefault of(Matcher statement) {
    String value = statement.group("value");
    String aside = statement.group("aside");
    if (aside != null && CONDITION.matcher(aside).find()) {
      return null;
    }
    return new StatedDefault(
        value, aside == null ? List.of(value) : List.of(value, aside, value + " " + aside));
  }

  Agreement agreementWith(String declared) {
    return forms.stream().anyMatch(form -> LiteralValues.compare(declared, form) == Agreement.SAME)
        ? Agreement.SAME
        : LiteralValues.compare(declared, text);
  }
}
