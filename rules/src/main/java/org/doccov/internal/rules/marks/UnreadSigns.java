package org.doccov.internal.rules.marks;

import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.doccov.internal.text.OptionNames;

/**
 * Finds that a project never reads what a name sets, or never defines the function that it
 * declares.
 */
final class UnreadSigns {
  /** So many documented names are tried, to see whether reading shows in this code at all. */
  private static final int SAMPLE = 8;

  private static final int LEAST_SAMPLE = 3;

  /** If fewer of them are read in plain sight, a framework or a library's user reads the values. */
  private static final double READ = 0.85;

  private static final Set<String> BEFORE_A_VALUE =
      Set.of("return", "case", "else", "do", "throw", "assert", "sizeof", "yield");

  /** The files of a project that have some text; none if they are not all known. */
  interface Project {
    Stream<LexedCode> filesWith(String text);
  }

  private final Declarations declarations;
  private final LexedCode code;
  private final Project project;

  UnreadSigns(Declarations declarations, Project project) {
    this.declarations = declarations;
    this.code = declarations.code();
    this.project = project;
  }

  boolean isUnread(Declarations.Declaration own, Predicate<String> isDocumented) {
    if (holderOf(own) == LexedCode.NONE) {
      return lacksCase(own, isDocumented);
    }
    if (isRead(own)) {
      return false;
    }
    List<Declarations.Declaration> sample =
        declarations.all().stream()
            .filter(other -> isDocumented.test(other.item().id()))
            .sorted(Comparator.comparingInt(other -> Math.abs(other.token() - own.token())))
            .filter(other -> holderOf(other) != LexedCode.NONE)
            .limit(SAMPLE)
            .toList();
    return sample.size() >= LEAST_SAMPLE
        && sample.stream().filter(this::isRead).count() >= READ * sample.size();
  }

  /** The token by which the rest of the code would get at the item, or none. */
  private int holderOf(Declarations.Declaration own) {
    int variable = Variables.setBy(declarations, own);
    long branches = declarations.branchesOf(own).stream().distinct().count();
    if (variable != LexedCode.NONE || branches > 0) {
      // A second pass over the arguments may do more.
      return branches > 1 ? LexedCode.NONE : variable;
    }
    if (own.item().signature() != null) {
      return own.item().location().file().matches(".*\\.h(\\.in)?")
              && code.is(own.row().last(), ";")
              && code.is(own.token() + 1, "(")
          ? own.token()
          : LexedCode.NONE;
    }
    return getterAround(code, own.token());
  }

  /**
   * Whether only the table for getopt_long has an option's letter, while a switch has the others.
   */
  private boolean lacksCase(Declarations.Declaration own, Predicate<String> isDocumented) {
    int last = code.partner(code.parent(own.token())) - 1;
    List<Integer> letters =
        OptionNames.isLetter(own.item().id())
            ? declarations.lettersLike(own.item())
            : own.isSpelled() && isLetterOfLongOption(last)
                ? code.withText(code.text(last))
                : List.of();
    if (letters.isEmpty()
        || !letters.stream().filter(code::isLiteral).allMatch(this::isLetterOfLongOption)) {
      return false;
    }
    List<Declarations.Declaration> others =
        declarations.all().stream().filter(other -> isDocumented.test(other.item().id())).toList();
    return others.size() >= LEAST_SAMPLE
        && others.stream().filter(other -> !declarations.branchesOf(other).isEmpty()).count()
            >= READ * others.size();
  }

  /** As in {@code {"all", no_argument, NULL, 'a'}}, where the parser stores nothing itself. */
  private boolean isLetterOfLongOption(int at) {
    return code.kind(at) == LexedCode.Kind.CHARACTER
        && code.is(at + 1, "}")
        && Set.of("0", "NULL", "nullptr").contains(code.text(at - 2))
        && code.parent(at) == at - 7;
  }

  private boolean isRead(Declarations.Declaration own) {
    String word = code.text(holderOf(own));
    if (readsIn(code, word, own)) {
      return true;
    }
    // The first letter differs in the name of a getter.
    Iterator<LexedCode> files =
        project.filesWith(word.substring(word.length() > 1 ? 1 : 0)).iterator();
    boolean areKnown = files.hasNext();
    while (files.hasNext()) {
      if (readsIn(files.next(), word, own)) {
        return true;
      }
    }
    return !areKnown;
  }

  private boolean readsIn(LexedCode text, String word, Declarations.Declaration own) {
    List<String> getters =
        Stream.of("get", "is", "has")
            .map(verb -> verb + word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
            .toList();
    boolean isPrototype = holderOf(own) == own.token() && code.is(own.token() + 1, "(");
    return Stream.concat(Stream.of(word), getters.stream())
        .flatMap(spelling -> text.withText(spelling).stream())
        .filter(use -> !(text.equals(code) && (own.row().holds(use) || use == own.token())))
        .anyMatch(
            use ->
                isPrototype
                    || text.isLiteral(use)
                    || !(Variables.isAssigned(text, use)
                        || isDeclared(text, use)
                        || isCopiedToItself(text, use)
                        || getters.contains(text.text(getterAround(text, use)))));
  }

  /** The name of the method that only returns an expression with this token, or none. */
  private static int getterAround(LexedCode text, int token) {
    int body = text.parent(token);
    while (text.is(body, "(")) {
      body = text.parent(body);
    }
    return text.is(text.next(body), "return")
            && text.is(body - 1, ")")
            && text.is(body - 2, "(")
            && text.kind(body - 3) == LexedCode.Kind.WORD
            && Variables.opensOneOf(text, text.parent(body), Set.of("class"))
            && !text.is(CodeSpan.elementAt(text, body).first(), "@")
        ? body - 3
        : LexedCode.NONE;
  }

  /** As in {@code this.pace = pace;}. */
  private static boolean isCopiedToItself(LexedCode text, int use) {
    return text.is(use - 1, "=") && text.is(use - 2, text.text(use)) && text.is(use + 1, ";");
  }

  private static boolean isDeclared(LexedCode text, int use) {
    int before = text.previous(use);
    int scope = text.parent(use);
    if (text.is(before, "define")
        || (text.isSign(before, "{,") && Variables.opensOneOf(text, scope, Set.of("enum")))) {
      return true;
    }
    if (text.kind(before) == LexedCode.Kind.WORD) {
      // The body of a macro starts after a word too.
      return !BEFORE_A_VALUE.contains(text.text(before))
          && !text.is(before - 1, "define")
          && (text.isSign(use + 1, ";,:[)")
              || (text.is(use + 1, "(") && text.is(text.after(use + 1), "{")));
    }
    // After these signs it may be an operand, but not among the members of a type.
    int type = text.is(scope, "(") && text.is(text.after(scope), "{") ? text.parent(scope) : scope;
    return text.isSign(before, "*>]")
        && !text.is(before - 1, "-")
        && Variables.opensOneOf(text, type, Set.of("class", "struct"))
        && IntStream.range(CodeSpan.elementAt(text, use).first(), use)
            .noneMatch(at -> text.is(at, "=") && text.parent(at) == scope);
  }
}
