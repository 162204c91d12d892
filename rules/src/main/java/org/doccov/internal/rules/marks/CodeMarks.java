package org.doccov.internal.rules.marks;

import static java.util.Objects.requireNonNull;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.doccov.spi.Item;
import org.doccov.spi.SourceText;

/**
 * Reads the code around the items of one source, for what it says of them. It goes by tokens and
 * brackets alone, so it serves every language and every extractor. Not for several threads.
 */
public final class CodeMarks {
  /**
   * What the code says of an item.
   *
   * @param otherFiles the files besides the item's own that gave a mark
   */
  public record Verdict(Set<Mark> marks, Set<String> otherFiles) {}

  private final Function<String, SourceText> reader;
  private final Map<String, List<Item>> itemsByFile;
  private final Map<String, LexedCode> lexed = new HashMap<>();
  private final Map<String, Declarations> declarationsByFile = new HashMap<>();

  public CodeMarks(List<Item> items, Function<String, SourceText> reader) {
    this.reader = reader;
    this.itemsByFile =
        items.stream().collect(Collectors.groupingBy(item -> item.location().file()));
  }

  private LexedCode lexed(String file) {
    return lexed.computeIfAbsent(file, unread -> new LexedCode(reader.apply(file)));
  }

  private Declarations declarationsBeside(Item item) {
    return declarationsByFile.computeIfAbsent(
        item.location().file(),
        file -> new Declarations(lexed(file), requireNonNull(itemsByFile.get(file))));
  }

  /**
   * Takes one of the items that this was made with.
   *
   * @param filesWith gives the further files that may hold some words
   */
  public Verdict of(
      Item item, UnmatchedNames unmatched, Function<List<String>, List<String>> filesWith) {
    Declarations declarations = declarationsBeside(item);
    Set<Mark> marks = EnumSet.noneOf(Mark.class);
    Set<String> otherFiles = new TreeSet<>();
    new RowSigns(declarations, declarations.of(item), marks).find();
    HandlerSigns handlers = new HandlerSigns(declarations, declarations.of(item), marks);
    handlers.find(name -> !unmatched.has(name));
    for (String file : marks.isEmpty() ? filesWith.apply(handlers.keys()) : List.<String>of()) {
      if (marks.isEmpty() && !file.equals(item.location().file())) {
        handlers.findUses(lexed(file));
        otherFiles.addAll(marks.isEmpty() ? List.of() : List.of(file));
      }
    }
    return new Verdict(marks, otherFiles);
  }

  /** The other names that the code treats just like this item's. */
  public Set<String> aliasesOf(Item item) {
    Declarations declarations = declarationsBeside(item);
    return new AliasSigns(declarations).of(declarations.of(item));
  }
}
