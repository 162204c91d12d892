package org.doccov.internal.rules.names;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.doccov.api.DoccovException;
import org.doccov.api.Location;
import org.doccov.internal.diff.Shorthand;
import org.doccov.internal.files.Glob;
import org.doccov.internal.text.LeadingSpans;
import org.doccov.internal.text.NamePattern;
import org.doccov.spi.Item;
import org.doccov.spi.OptionArgument;
import org.doccov.spi.Regex;
import org.doccov.spi.Spellings;
import org.jspecify.annotations.Nullable;

/** The steps from an extracted text to identifiers, which every source has. */
public record IdentifierSteps(
    IdentifierSteps.ReadAs readAs, @Nullable Regex pick, List<IdentifierSteps.Rewrite> rewrites) {
  /** What each extracted text is taken for. */
  public enum ReadAs {
    TEXT,
    OPTIONS,
    NAMES
  }

  /** One step of {@code rewrite}. It has a replacement, a case or both. */
  public record Rewrite(@Nullable Regex from, String to, @Nullable LetterCase letterCase) {
    String apply(String id, Location where) {
      String replaced = from == null ? id : from.replaceAll(id, to, where);
      return letterCase == null ? replaced : letterCase.apply(replaced);
    }
  }

  /** Each rewrite step can multiply a name's length. No real name is this long. */
  private static final int MAX_REWRITTEN_LENGTH = 1 << 16;

  /** Identifiers are trimmed, and empty ones dropped. */
  public List<Item> apply(List<Item> extracted) {
    List<Item> items = new ArrayList<>(extracted.size());
    for (Item item : extracted) {
      if (readAs == ReadAs.OPTIONS) {
        readOptions(item, items);
      } else if (readAs == ReadAs.NAMES) {
        for (String name : NameSyntax.namesIn(item.id(), item.fact(LeadingSpans.FACT))) {
          pick(name, item, items);
        }
      } else {
        readText(item, items);
      }
    }
    return items;
  }

  /**
   * A text that consists of several code spans names one item per span. The differ splits it later,
   * unless {@code pick} or {@code rewrite} needs the split here.
   */
  private void readText(Item item, List<Item> items) {
    LeadingSpans spans = item.fact(LeadingSpans.FACT);
    boolean several =
        spans != null
            && spans.isWhole()
            && spans.texts().size() > 1
            && (pick != null || !rewrites.isEmpty());
    int before = items.size();
    if (!several || pick != null) {
      pick(item.id().strip(), item, items);
    }
    if (spans != null && several && items.size() == before) {
      for (String span : spans.texts()) {
        pick(span, item, items);
      }
    }
  }

  private void readOptions(Item item, List<Item> items) {
    for (OptionSyntax.WrittenOption option : OptionSyntax.optionsIn(item.id())) {
      OptionArgument argument =
          option.argument() != null
              ? option.argument()
              : argumentWithin(item.fact(LeadingSpans.FACT), option.name(), item.id());
      // An argument that the extractor found wins over one guessed from the text.
      Item told =
          item.fact(OptionArgument.FACT) != null
              ? item
              : item.withFact(OptionArgument.FACT, argument);
      pick(option.name(), told.withFact(Shorthand.JOINED_OPTION, option.joined()), items);
    }
  }

  /**
   * Uses the code span to tell an argument from prose: in "`--out file` writes", "file" is the
   * argument.
   */
  private static @Nullable OptionArgument argumentWithin(
      @Nullable LeadingSpans spans, String option, String text) {
    for (String span : spans == null ? List.<String>of() : spans.texts()) {
      if (span.matches(Pattern.quote(option) + " \\p{L}[\\w-]*")) {
        return OptionArgument.REQUIRED;
      }
      // A few words after the span may be an argument in italics; a sentence is not.
      if (span.equals(option)
          && text.substring(text.indexOf(span) + span.length())
              .matches(" \\p{Lu}\\p{Ll}+(?:\\.| \\p{Ll}+[ .].*)")) {
        return OptionArgument.NONE;
      }
    }
    return null;
  }

  private void pick(String text, Item origin, List<Item> items) {
    if (pick == null) {
      add(text, origin, items);
      return;
    }
    // The regex would tear braces apart, so they are spelled out first.
    for (String name : NamePattern.alternatives(text)) {
      for (Regex.Capture capture : pick.captures(name, origin.location())) {
        add(capture.text(), origin, items);
      }
    }
  }

  private void add(String text, Item origin, List<Item> items) {
    String id = rewrite(text, origin.location());
    if (id.equals(origin.id())) {
      items.add(origin);
    } else if (!id.isEmpty()) {
      Spellings spellings = origin.fact(Spellings.FACT);
      items.add(
          spellings == null
              ? origin.withId(id)
              : origin
                  .withId(id)
                  .withFact(
                      Spellings.FACT,
                      new Spellings(
                          spellings.names().stream()
                              .map(name -> rewrite(name, origin.location()))
                              .toList())));
    }
  }

  private String rewrite(String text, Location where) {
    String id = text.strip();
    for (int step = 0; step < rewrites.size() && !id.isEmpty(); step++) {
      id = rewrites.get(step).apply(id, where);
      if (id.length() > Math.max(MAX_REWRITTEN_LENGTH, text.length())) {
        throw new DoccovException(
            where,
            "'rewrite' grows this identifier beyond "
                + MAX_REWRITTEN_LENGTH
                + " characters; correct its steps");
      }
    }
    return Glob.composed(id.strip());
  }
}
