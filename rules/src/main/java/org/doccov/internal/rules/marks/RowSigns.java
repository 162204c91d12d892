package org.doccov.internal.rules.marks;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.doccov.internal.rules.names.NameSyntax;
import org.doccov.internal.text.OptionNames;
import org.jspecify.annotations.Nullable;

/**
 * Finds a mark where a name is declared: in its comments, its help text, its flags and its place.
 */
final class RowSigns {
  /**
   * If this share of a table's rows have a help text, one without is kept out of the help on
   * purpose.
   */
  private static final double WITH_HELP = 0.8;

  /** Fewer rows show no habit. */
  static final int LEAST_ROWS = 8;

  private final Declarations declarations;
  private final LexedCode code;
  private final Declarations.Declaration own;
  private final CodeSpan row;
  private final String name;
  private final Set<Mark> marks;

  /** Takes the set to add to. */
  RowSigns(Declarations declarations, Declarations.Declaration own, Set<Mark> marks) {
    this.declarations = declarations;
    this.code = declarations.code();
    this.own = own;
    this.row = own.row();
    this.name = own.item().id();
    this.marks = marks;
  }

  void find() {
    if (code.conditionsAround(own.token()).stream().anyMatch(MarkWords::isDebugBuild)) {
      add(Mark.DEBUG);
    }
    if (!own.isSpelled() && OptionNames.isLetter(name)) {
      // All letters share the line of the option string.
      return;
    }
    readComments();
    if (own.item().signature() != null || isMacroWithParameters()) {
      add(servesAnotherDeclaration() || declaresItsArgument() ? Mark.INTERNAL : null);
    } else if (Branch.labelledBy(code, own.token()) == null) {
      row.tokens().stream()
          .filter(
              at ->
                  at > own.token()
                      && code.kind(at) == LexedCode.Kind.STRING
                      && code.text(at).matches("(?i)\\W*(deprecated|obsolete)\\W*"))
          .forEach(help -> add(MarkWords.inLabel(code.text(help), name)));
      row.sentences().forEach(help -> add(MarkWords.inText(help, name)));
      row.tokens().stream()
          .filter(this::isFlag)
          .forEach(flag -> add(MarkWords.inIdentifier(code.text(flag), name)));
      new FlagFields(code, row)
          .setToTrue()
          .forEach(field -> add(MarkWords.inIdentifier(field, name)));
      add(lacksHelp() ? Mark.INTERNAL : null);
      add(isSetOfOthers() ? Mark.VALUE : null);
    }
  }

  private void add(@Nullable Mark mark) {
    if (mark != null) {
      marks.add(mark);
    }
  }

  private void readComments() {
    List<String> comments = new ArrayList<>(NearbyComments.onLineOf(code, own.token()));
    if (row.body() == LexedCode.NONE) {
      comments.addAll(NearbyComments.onLineOf(code, row.last()));
    }
    comments.forEach(comment -> add(MarkWords.inText(comment, name)));
    String above = NearbyComments.above(code, row.first());
    Mark inProse = MarkWords.inText(above, name);
    // A function stays callable, and keeps its entry, until it is labelled or tagged as deprecated.
    boolean isOnlyAdvice =
        inProse == Mark.DEPRECATED
            && own.item().signature() != null
            && !above.contains("@deprecated")
            && !above.contains("alias");
    add(isOnlyAdvice ? MarkWords.inLabel(above, name) : inProse);
    add(MarkWords.inLabel(NearbyComments.above(code, own.token()), name));
    add(MarkWords.inLabel(NearbyComments.overParagraph(code, row.first()), name));
    if (!code.isBlock(code.parent(row.first())) || own.item().signature() != null) {
      add(MarkWords.inText(NearbyComments.banner(code, row.first()), name));
    }
  }

  /**
   * A word is a flag if it is all that it says, or a constant, or called. A variable such as {@code
   * list_hidden} is none.
   */
  private boolean isFlag(int at) {
    String word = code.text(at);
    boolean isOff =
        code.isSign(code.next(at), "=:(")
            && Set.of("false", "False", "0", "None", "null", "NULL", "")
                .contains(code.text(code.next(code.next(at))));
    return code.kind(at) == LexedCode.Kind.WORD
        && at != own.token()
        && !isOff
        && (!NameSyntax.looksLikeCode(word)
            || code.is(at + 1, "(")
            || declarations.having(word).size() > 1);
  }

  private boolean lacksHelp() {
    if (!row.sentences().isEmpty()
        || code.parent(row.first()) == LexedCode.NONE
        || code.isBlock(code.parent(row.first()))
        || row.tokens().stream().filter(at -> code.kind(at) == LexedCode.Kind.STRING).count() > 1) {
      return false;
    }
    List<Declarations.Declaration> others = declarations.beside(own);
    return others.size() >= LEAST_ROWS
        && others.stream().filter(other -> !other.row().sentences().isEmpty()).count()
            >= WITH_HELP * others.size();
  }

  /** As in {@code #define ALL (READ | WRITE)}. */
  private boolean isSetOfOthers() {
    List<Integer> value = row.tokens().stream().filter(at -> at > own.token()).toList();
    return code.kind(own.token()) == LexedCode.Kind.WORD
        && value.stream().anyMatch(at -> code.is(at, "|"))
        && value.stream()
                .filter(
                    at ->
                        code.kind(at) == LexedCode.Kind.WORD
                            && declarations.having(code.text(at)).stream()
                                .anyMatch(
                                    other ->
                                        !other.equals(own)
                                            && code.text(other.token()).equals(code.text(at))))
                .count()
            > 1;
  }

  /** As in {@code #define KV_CALLBACK(name) int (name)(kv *db)}, which spells a type. */
  private boolean declaresItsArgument() {
    int parameter = own.token() + 2;
    return isMacroWithParameters()
        && code.is(parameter + 1, ")")
        && row.tokens().stream()
            .anyMatch(
                at ->
                    at > parameter + 2
                        && code.text(at).equals(code.text(parameter))
                        && code.is(at - 1, "(")
                        && (code.kind(at - 2) == LexedCode.Kind.WORD || code.is(at - 2, "*"))
                        && code.is(at + 1, ")")
                        && code.is(at + 2, "("));
  }

  private boolean isMacroWithParameters() {
    return code.is(own.token() - 1, "define")
        && code.is(own.token() + 1, "(")
        && code.touchesNext(own.token());
  }

  /**
   * A header must show the inline functions and macros that its other inline functions and macros
   * call.
   */
  private boolean servesAnotherDeclaration() {
    boolean isDefinedHere = isMacroWithParameters() || code.isBlock(code.partner(row.last()));
    return own.isSpelled()
        && isDefinedHere
        && !NearbyComments.above(code, row.first()).startsWith("/**")
        && own.item().location().file().matches(".*\\.h(pp)?(\\.in)?")
        && code.withText(code.text(own.token())).stream()
            .anyMatch(
                use ->
                    !row.holds(use)
                        && !code.is(use - 1, "define")
                        && (isMacroWithParameters()
                            ? code.is(use + 1, "(")
                            : code.parent(use) != code.parent(own.token())));
  }
}
