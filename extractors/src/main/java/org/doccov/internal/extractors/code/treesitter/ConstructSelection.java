package org.doccov.internal.extractors.code.treesitter;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.doccov.api.Location;
import org.doccov.internal.extractors.code.treesitter.Construct.Kind;
import org.doccov.spi.Item;
import org.doccov.spi.Options;
import org.doccov.spi.Regex;
import org.doccov.spi.SourceText;
import org.jspecify.annotations.Nullable;

/** Reads the items of one file for a source with {@code select}. */
final class ConstructSelection implements ConstructWalker.Scope {
  private static final String DECLARATION_START =
      "[({\"'`]|\\b(class|struct|enum|union|def|fn|func|function|type|interface)\\s+\\w";

  private final Set<Kind> kinds = EnumSet.noneOf(Kind.class);
  private final @Nullable Regex owner;
  private final @Nullable Regex receiver;
  private final Location start;

  /** Where the owner's name is written. Null if any owner will do. */
  private final @Nullable BitSet marks;

  /** Where a syntax error could hide an item. */
  private final BitSet relevant = new BitSet();

  private boolean readsBodies;

  ConstructSelection(Options options, SourceText file) {
    for (String word : options.get(TreeSitterKeys.SELECT)) {
      Kind kind = Kind.valueOf(word.toUpperCase(Locale.ROOT));
      kinds.add(kind);
      readsBodies |= !kind.isDeclaration();
    }
    this.owner = options.find(TreeSitterKeys.OF);
    this.receiver = options.find(TreeSitterKeys.RECEIVER);
    this.start = new Location(file.file().name(), 1);
    this.marks =
        owner == null || owner.matchesWhole("", start) ? null : FileWords.matching(file, owner);
    if (receiver != null
        && !receiver.matchesWhole("", start)
        && (marks == null || !marks.isEmpty())
        && FileWords.matching(file, receiver).isEmpty()) {
      return;
    }
    if (marks == null) {
      relevant.set(0, file.text().length());
    } else {
      relevant.or(marks);
    }
  }

  /** False if the file need not be parsed. */
  boolean mayMatch() {
    return !relevant.isEmpty();
  }

  SyntaxTree parse(SourceText file, SourceLanguage language, @Nullable Pattern blank) {
    return marks != null && wantsOnlyCalls()
        ? SyntaxTree.around(marks, file, language, blank)
        : SyntaxTree.prepared(file, language, blank);
  }

  private boolean wantsOnlyCalls() {
    return kinds.size() == 1 && wants(Kind.CALL);
  }

  List<Item> items(OpenFile file, ConstructItems reader) {
    List<Item> items = new ArrayList<>();
    new ConstructWalker(
            file.tree,
            file.values,
            this,
            construct -> {
              if (matches(construct)) {
                relevant.set(construct.node().start, construct.node().end);
                items.addAll(reader.of(construct, file));
              }
            })
        .walk();
    items.sort(Comparator.comparingInt(item -> item.location().line()));
    return items;
  }

  boolean couldHideItem(SyntaxTree.Span error, OpenFile file) {
    if (!EnumSet.of(Kind.FUNCTION, Kind.TYPE).containsAll(kinds)) {
      return file.isNear(error, relevant);
    }
    // A stray word, which in C++ is often a macro, leaves the declarations around it intact.
    SyntaxNode node = file.tree.root.innermostAt(error.start());
    SyntaxNode prototype = node.enclosing(NodeRole.PROTOTYPE);
    return (prototype == null || prototype.end < error.end())
        && file.isNear(error, relevant)
        && Pattern.compile(DECLARATION_START)
            .matcher(file.tree.file.text())
            .region(error.start(), error.end())
            .find();
  }

  private boolean matches(Construct construct) {
    boolean isOwned = false;
    for (String name : construct.owners()) {
      isOwned |= owner == null || owner.matchesWhole(name, start);
    }
    return isOwned && (receiver == null || receiver.matchesWhole(construct.receiver(), start));
  }

  @Override
  public boolean wants(Kind kind) {
    return kinds.contains(kind);
  }

  @Override
  public boolean enters(SyntaxNode node) {
    if (!readsBodies
        && node.parent != null
        && node.parent.role == NodeRole.FUNCTION
        && node.equals(node.parent.slot(2))
        && marks == null
        && !(wants(Kind.MEMBER) && ConstructWalker.isConstructor(node.parent))) {
      relevant.clear(node.start, node.end);
      return false;
    }
    int next = marks == null ? node.start : marks.nextSetBit(node.start);
    return next >= 0 && next < node.end;
  }

  @Override
  public boolean opens(String name, SyntaxNode node) {
    // A call is its own owner, so what lies around its name need not be entered.
    boolean opens =
        marks != null
            && owner != null
            && !name.isEmpty()
            && !wantsOnlyCalls()
            && owner.matchesWhole(name, start);
    if (opens) {
      relevant.set(node.start, node.end);
    }
    return opens;
  }
}
