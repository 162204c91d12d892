package org.doccov.internal.engine;

import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.doccov.internal.diff.OptionalItems;
import org.doccov.internal.diff.OtherSpellings;
import org.doccov.internal.rules.RuleKeys;
import org.doccov.internal.rules.marks.CodeMarks;
import org.doccov.internal.rules.marks.FurtherFiles;
import org.doccov.internal.rules.marks.Mark;
import org.doccov.internal.rules.marks.RemovalNotes;
import org.doccov.internal.rules.marks.UnmatchedNames;
import org.doccov.spi.InputFile;
import org.doccov.spi.Item;
import org.doccov.spi.Options;
import org.doccov.spi.SourceText;

/** Applies to the unmatched items of a source what the code around them says: marks and aliases. */
final class MarkedItems implements FurtherFiles {
  private final Set<Mark> wanted = EnumSet.noneOf(Mark.class);
  private final Collection<InputFile> markedIn;
  private final Function<String, SourceText> reader;

  MarkedItems(
      Options options, Collection<InputFile> markedIn, Function<String, SourceText> reader) {
    this.markedIn = markedIn;
    this.reader = reader;
    for (String key : options.get(RuleKeys.EXEMPT_MARKED)) {
      wanted.add(Mark.valueOf(key.toUpperCase(Locale.ROOT)));
    }
  }

  void excuse(List<Item> items, UnmatchedNames names, boolean wantsAliases) {
    CodeMarks code = new CodeMarks(items, reader);
    items.replaceAll(
        item -> {
          if (!names.mayBeExcused(item.id())) {
            return item;
          }
          if (item.entry() != null
              ? wanted.contains(Mark.REMOVED) && RemovalNotes.isRemoved(item)
              : !wanted.isEmpty()
                  && !Collections.disjoint(wanted, code.of(item, names, this).marks())) {
            return OptionalItems.mark(item);
          }
          return wantsAliases ? OtherSpellings.withSameEffect(item, code.aliasesOf(item)) : item;
        });
  }

  @Override
  public List<String> near(String file) {
    return markedIn.stream().map(InputFile::name).toList();
  }

  @Override
  public String textOf(String file) {
    return reader.apply(file).text();
  }
}
