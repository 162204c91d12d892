package org.doccov.internal.rules.marks;

import static java.util.Objects.requireNonNull;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doccov.spi.Item;
import org.doccov.spi.SourceText;
import org.jspecify.annotations.Nullable;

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

  private final List<Item> items;
  private final Function<String, SourceText> reader;
  private final Map<String, Boolean> mayWarn = new HashMap<>();
  private final Map<String, List<Item>> itemsByFile;
  private final Map<String, LexedCode> lexed = new HashMap<>();
  private final Map<String, Declarations> declarationsByFile = new HashMap<>();

  public CodeMarks(List<Item> items, Function<String, SourceText> reader) {
    this.items = List.copyOf(items);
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

  /** Takes one of the items that this was made with. */
  public Verdict of(Item item, UnmatchedNames unmatched, FurtherFiles further) {
    Declarations declarations = declarationsBeside(item);
    Declarations.Declaration own = declarations.of(item);
    Set<Mark> marks = EnumSet.noneOf(Mark.class);
    new RowSigns(declarations, own, marks).find();
    new HandlerSigns(declarations, own, marks).find();
    UseSigns uses = new UseSigns(declarations, own, marks);
    uses.find(declarations.code());
    if (new ValueSigns(declarations, own, name -> !unmatched.has(name)).isValue()) {
      marks.add(Mark.VALUE);
    }
    WarningSigns warnings = new WarningSigns(declarations, own);
    if (warnings.areIn(declarations.code())) {
      marks.add(Mark.DEPRECATED);
    }
    if (!marks.isEmpty()) {
      return new Verdict(marks, Set.of());
    }
    String ownFile = item.location().file();
    List<String> users = further.mayUse(ownFile, uses.keys());
    for (String file : users) {
      if (!file.equals(ownFile)) {
        uses.find(lexed(file));
      }
      if (!marks.isEmpty()) {
        return new Verdict(marks, Set.of(file));
      }
    }
    return further.near(ownFile).stream()
        .filter(
            file ->
                !file.equals(ownFile)
                    && mayWarn.computeIfAbsent(
                        file, unread -> WarningSigns.mayWarn(further.textOf(file))))
        .filter(
            file ->
                (users.contains(file) || warnings.mayBeIn(further.textOf(file)))
                    && warnings.areIn(lexed(file)))
        .findFirst()
        .map(file -> new Verdict(Set.of(Mark.DEPRECATED), Set.of(file)))
        .orElse(new Verdict(marks, Set.of()));
  }

  /**
   * A mark on weaker evidence. A new, ordinary name may show such a sign by chance, so it is good
   * only for setting today's names aside.
   *
   * @param filesWith gives all the project's files of code that have some text; none if that is not
   *     known
   */
  public @Nullable Mark hintOf(
      Item item, UnmatchedNames unmatched, Function<String, Stream<String>> filesWith) {
    Declarations declarations = declarationsBeside(item);
    Declarations.Declaration own = declarations.of(item);
    Predicate<String> isDocumented = name -> !unmatched.has(name);
    if (MarkWords.namesDebugging(item.id())
        && items.stream().map(Item::id).filter(isDocumented).noneMatch(MarkWords::namesDebugging)) {
      return Mark.DEBUG;
    }
    Mark ofGroup = new GroupSigns(declarations, isDocumented).of(own);
    if (ofGroup != null) {
      return ofGroup;
    }
    if (new ValueSigns(declarations, own, isDocumented).seemsValue()) {
      return Mark.VALUE;
    }
    return new UnreadSigns(declarations, text -> filesWith.apply(text).map(this::lexed))
            .isUnread(own, isDocumented)
        ? Mark.IGNORED
        : null;
  }

  /** The other names that the code treats just like this item's. */
  public Set<String> aliasesOf(Item item) {
    Declarations declarations = declarationsBeside(item);
    return new AliasSigns(declarations).of(declarations.of(item));
  }
}
