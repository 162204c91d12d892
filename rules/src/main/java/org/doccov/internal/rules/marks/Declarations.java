package org.doccov.internal.rules.marks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.doccov.internal.rules.names.NameSyntax;
import org.doccov.internal.text.OptionNames;
import org.doccov.spi.Item;
import org.doccov.spi.Spellings;

/** Where the items of one source stand in one file, and what else their rows hold. */
final class Declarations {
  /** More rows with one word are of one sort, and are no spellings of one item. */
  static final int MOST_SPELLINGS = 4;

  /**
   * One item in the code.
   *
   * @param token the literal or the word that spells it; else the first of its line
   */
  record Declaration(Item item, int token, boolean isSpelled, CodeSpan row) {}

  private final LexedCode code;
  private final List<Declaration> all = new ArrayList<>();
  private final IdentityHashMap<Item, Declaration> byItem = new IdentityHashMap<>();
  private final Map<String, List<Declaration>> byWord = new HashMap<>();

  Declarations(LexedCode code, List<Item> items) {
    this.code = code;
    NavigableSet<Integer> lines =
        items.stream()
            .map(item -> item.location().line())
            .collect(Collectors.toCollection(TreeSet::new));
    for (Item item : items) {
      int line = item.location().line();
      int spelling = spellingOf(item);
      int token =
          spelling != LexedCode.NONE
              ? spelling
              : Math.min(code.firstFromLine(line), code.size() - 1);
      Set<Integer> own = linesOfSpellings(item, items);
      Declaration declaration =
          new Declaration(
              item,
              token,
              spelling != LexedCode.NONE,
              CodeSpan.around(
                  code,
                  token,
                  span ->
                      !own.containsAll(
                          lines.subSet(
                              code.line(span.first()), true, code.line(span.last()), true))));
      all.add(declaration);
      byItem.put(item, declaration);
      for (String word : textsOf(declaration.row())) {
        byWord.computeIfAbsent(word, first -> new ArrayList<>()).add(declaration);
      }
    }
  }

  private static Set<Integer> linesOfSpellings(Item item, List<Item> items) {
    Spellings spellings = item.fact(Spellings.FACT);
    return spellings == null || spellings.names().size() < 2
        ? Set.of(item.location().line())
        : items.stream()
            .filter(other -> other.id().equals(item.id()) || spellings.names().contains(other.id()))
            .map(other -> other.location().line())
            .collect(Collectors.toSet());
  }

  private Set<String> textsOf(CodeSpan row) {
    return row.tokens().stream()
        .filter(at -> code.isLiteral(at) || code.kind(at) == LexedCode.Kind.WORD)
        .map(code::text)
        .collect(Collectors.toSet());
  }

  /**
   * Rules may have changed a name's case, signs and prefix, so the closest token of its line is
   * taken.
   */
  private int spellingOf(Item item) {
    String name = OptionNames.withoutDashes(item.id());
    String key = keyOf(name);
    int best = LexedCode.NONE;
    int bestScore = 0;
    for (int at = code.firstFromLine(item.location().line());
        code.line(at) == item.location().line();
        at++) {
      String text =
          code.isLiteral(at) || code.kind(at) == LexedCode.Kind.WORD
              ? OptionNames.withoutDashes(code.text(at))
              : "";
      String other = keyOf(text);
      boolean isAffixed =
          key.length() > 2
              && other.length() > 2
              && text.indexOf(' ') < 0
              && (other.endsWith(key) || key.endsWith(other) || other.startsWith(key));
      int score =
          name.length() == 1
              ? (text.equals(name) && code.isLiteral(at) ? 1 : 0)
              : !key.isEmpty() && other.equals(key) ? 4 : isAffixed ? 2 : 0;
      score += score > 0 && code.isLiteral(at) ? 1 : 0;
      if (score > bestScore) {
        best = at;
        bestScore = score;
      }
    }
    return best;
  }

  private static String keyOf(String name) {
    StringBuilder key = new StringBuilder();
    name.chars()
        .filter(Character::isLetterOrDigit)
        .forEach(c -> key.append(Character.toLowerCase((char) c)));
    return key.toString();
  }

  LexedCode code() {
    return code;
  }

  List<Declaration> all() {
    return all;
  }

  Declaration of(Item item) {
    return requireNonNull(byItem.get(item));
  }

  /** The declarations whose rows have a word or a literal. */
  List<Declaration> having(String text) {
    return byWord.getOrDefault(text, List.of());
  }

  /** The other rows of the same table, or the other statements of the same block. */
  List<Declaration> beside(Declaration own) {
    return all.stream()
        .filter(
            other ->
                code.parent(other.row().first()) == code.parent(own.row().first())
                    && !other.row().equals(own.row()))
        .toList();
  }

  /**
   * The tokens by which other code refers to an item: its name, and its row's own letter, constant
   * or handler.
   */
  List<Integer> keysOf(Declaration own) {
    if (!own.isSpelled() || Branch.labelledBy(code, own.token()) != null) {
      return own.isSpelled() ? List.of(own.token()) : List.of();
    }
    return own.row().tokens().stream()
        .filter(
            at ->
                at == own.token()
                    || ((code.kind(at) == LexedCode.Kind.CHARACTER
                            || (code.kind(at) == LexedCode.Kind.WORD
                                && NameSyntax.looksLikeCode(code.text(at))
                                && !code.is(at + 1, "(")))
                        && having(code.text(at)).size() <= MOST_SPELLINGS
                        && 2 * having(code.text(at)).size() < all.size()))
        .toList();
  }

  /**
   * The branches that handle an item. Of several switches with its label, the parser's is the
   * largest.
   */
  List<Branch> branchesOf(Declaration own) {
    Branch declaring = own.isSpelled() ? Branch.labelledBy(code, own.token()) : null;
    if (declaring != null) {
      return List.of(declaring);
    }
    List<Integer> labels = new ArrayList<>();
    for (int key : keysOf(own)) {
      code.withText(code.text(key)).stream()
          .filter(at -> code.kind(at) == code.kind(key))
          .forEach(labels::add);
    }
    if (OptionNames.isLetter(own.item().id())) {
      labels.addAll(lettersLike(own.item()));
    }
    List<Branch> branches = new ArrayList<>();
    for (int label : labels) {
      Branch branch = Branch.labelledBy(code, label);
      if (branch != null && (branch.isCase() || code.kind(label) == LexedCode.Kind.STRING)) {
        branches.add(branch);
      }
    }
    branches.sort(Comparator.comparingInt(branch -> -branch.casesBeside()));
    return branches;
  }

  /** The character literals with the letter of an option. */
  List<Integer> lettersLike(Item option) {
    return code.withText(option.id().substring(1)).stream()
        .filter(at -> code.kind(at) == LexedCode.Kind.CHARACTER)
        .toList();
  }

  /** The items that a label stands for. */
  List<Declaration> labelled(int label) {
    String letter = "-" + code.text(label);
    return all.stream()
        .filter(
            other ->
                other.token() == label
                    || (code.kind(label) == LexedCode.Kind.CHARACTER
                        && other.item().id().equals(letter))
                    || (having(code.text(label)).contains(other)
                        && keysOf(other).stream()
                            .anyMatch(key -> code.text(key).equals(code.text(label)))))
        .toList();
  }
}
