package org.doccov.internal.rules.marks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the names for which the code does the very same as for a given one. */
final class AliasSigns {
  /** Rows tell items apart if this share of them differ. Else equal rows are only of one sort. */
  private static final double DISTINCT_ROWS = 0.65;

  /**
   * Calls that each declare one option, with its spellings, come in numbers. A list of options is
   * one call.
   */
  private static final int LEAST_CALLS = 3;

  private final Declarations declarations;
  private final LexedCode code;

  AliasSigns(Declarations declarations) {
    this.declarations = declarations;
    this.code = declarations.code();
  }

  Set<String> of(Declarations.Declaration own) {
    List<Declarations.Declaration> aliases = new ArrayList<>(sharingBranch(own));
    aliases.addAll(withEqualBranches(own));
    aliases.addAll(withSameSetter(own));
    if (own.isSpelled()
        && Branch.labelledBy(code, own.token()) == null
        && own.item().signature() == null) {
      aliases.addAll(withEqualRows(own));
      aliases.addAll(inSameCall(own));
      aliases.addAll(withSameValue(own));
      aliases.addAll(fallingBackTo(own));
    }
    return aliases.stream()
        .map(other -> other.item().id())
        .filter(name -> !name.equals(own.item().id()))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private List<Declarations.Declaration> sharingBranch(Declarations.Declaration own) {
    List<Branch> branches = declarations.branchesOf(own);
    if (branches.isEmpty()) {
      return List.of();
    }
    Branch branch = branches.get(0);
    return branch.labels().size() < 2
            || branch.labels().size() > Declarations.MOST_SPELLINGS
            || branch.doesNothing()
            || tellsLabelsApart(branch)
        ? List.of()
        : branch.labels().stream().flatMap(label -> declarations.labelled(label).stream()).toList();
  }

  private List<Declarations.Declaration> withEqualBranches(Declarations.Declaration own) {
    Branch branch = own.isSpelled() ? Branch.labelledBy(code, own.token()) : null;
    if (branch == null || branch.doesNothing() || tellsLabelsApart(branch)) {
      return List.of();
    }
    Map<List<String>, List<Declarations.Declaration>> byBody =
        declarations.all().stream()
            .filter(Declarations.Declaration::isSpelled)
            .collect(Collectors.groupingBy(this::bodyOf));
    List<Declarations.Declaration> equal = byBody.getOrDefault(bodyOf(own), List.of());
    return equal.size() <= Declarations.MOST_SPELLINGS
            && byBody.size() >= RowSigns.LEAST_ROWS
            && byBody.size()
                >= DISTINCT_ROWS * declarations.all().stream().map(this::placeOf).distinct().count()
        ? equal
        : List.of();
  }

  /** The names of one branch have one place. */
  private int placeOf(Declarations.Declaration declaration) {
    Branch branch = Branch.labelledBy(code, declaration.token());
    return branch == null ? declaration.token() : branch.head();
  }

  private List<String> bodyOf(Declarations.Declaration declaration) {
    Branch branch = Branch.labelledBy(code, declaration.token());
    return branch == null
        ? List.of()
        : IntStream.rangeClosed(branch.body().first() + 1, branch.body().last())
            .filter(code::isCode)
            .mapToObj(code::text)
            .toList();
  }

  /** As in {@code setOld(int n) { setNew(n); }}, or in two setters with one body. */
  private List<Declarations.Declaration> withSameSetter(Declarations.Declaration own) {
    List<String> body = bodyOfSetter(own);
    if (body.isEmpty()) {
      return List.of();
    }
    String parameter = code.text(own.row().body() - 2);
    return declarations.all().stream()
        .filter(
            other ->
                !bodyOfSetter(other).isEmpty()
                    && (body.equals(List.of(nameOfMethod(other), "(", parameter, ")", ";"))
                        || (body.contains(parameter) && body.equals(bodyOfSetter(other)))))
        .toList();
  }

  private String nameOfMethod(Declarations.Declaration declaration) {
    return code.text(code.partner(declaration.row().body() - 1) - 1);
  }

  private List<String> bodyOfSetter(Declarations.Declaration declaration) {
    int body = declaration.row().body();
    return body == LexedCode.NONE || !nameOfMethod(declaration).startsWith("set")
        ? List.of()
        : IntStream.range(body + 1, code.partner(body))
            .filter(at -> code.isCode(at) && !code.is(at, "this") && !code.is(at, "."))
            .mapToObj(code::text)
            .toList();
  }

  /** Whether the branch looks again at the name, or at the variable that holds it. */
  private boolean tellsLabelsApart(Branch branch) {
    if (!branch.isCase() && readsComparedText(branch) && !labelsAbbreviateEachOther(branch)) {
      return true;
    }
    int switchOn = code.previous(code.parent(branch.head()));
    int variable =
        code.is(switchOn, ")") && code.partner(switchOn) == switchOn - 2
            ? switchOn - 1
            : code.is(switchOn - 1, "switch") ? switchOn : LexedCode.NONE;
    return Stream.concat(
            branch.labels().stream(),
            Stream.of(variable).filter(at -> branch.isCase() && at != LexedCode.NONE))
        .anyMatch(
            token ->
                code.withText(code.text(token)).stream()
                    .anyMatch(
                        use ->
                            branch.body().holds(use)
                                && code.kind(use) == code.kind(token)
                                && !isPassedOn(use)));
  }

  /** As "max_size" and "maximum-size" do. A helper gets such a name only for its messages. */
  private boolean labelsAbbreviateEachOther(Branch branch) {
    List<List<String>> names =
        branch.labels().stream().map(label -> MarkWords.partsOf(code.text(label))).toList();
    List<String> first = names.get(0);
    return names.size() > 1
        && names.stream()
            .allMatch(
                other ->
                    other.size() == first.size()
                        && IntStream.range(0, first.size())
                            .allMatch(
                                at ->
                                    first.get(at).startsWith(other.get(at))
                                        || other.get(at).startsWith(first.get(at))));
  }

  /** As the branch of {@code is(arg, "-a")} does, if it has {@code arg}. */
  private boolean readsComparedText(Branch branch) {
    int label = branch.labels().get(0);
    int other =
        code.is(label - 1, ",") ? label - 2 : code.is(label + 1, ",") ? label + 2 : LexedCode.NONE;
    List<String> compared =
        other == LexedCode.NONE
            ? List.of()
            : CodeSpan.elementAt(code, Math.min(other, code.partner(other))).tokens().stream()
                .filter(at -> !code.is(at, ","))
                .map(code::text)
                .toList();
    return !compared.isEmpty()
        && Collections.indexOfSubList(
                IntStream.rangeClosed(branch.body().first(), branch.body().last())
                    .mapToObj(code::text)
                    .toList(),
                compared)
            >= 0;
  }

  /** A string that is only given to a helper, for its messages, tells nothing apart. */
  private boolean isPassedOn(int use) {
    return code.kind(use) == LexedCode.Kind.STRING
        && code.is(use - 1, ",")
        && Branch.labelledBy(code, use) == null;
  }

  private List<Declarations.Declaration> withEqualRows(Declarations.Declaration own) {
    List<Declarations.Declaration> others =
        declarations.beside(own).stream().filter(Declarations.Declaration::isSpelled).toList();
    if (code.kind(own.token()) != LexedCode.Kind.STRING || others.size() < RowSigns.LEAST_ROWS) {
      return List.of();
    }
    Map<List<String>, List<Declarations.Declaration>> byRest =
        others.stream().collect(Collectors.groupingBy(this::restOf));
    List<Declarations.Declaration> equal = byRest.getOrDefault(restOf(own), List.of());
    return equal.size() < Declarations.MOST_SPELLINGS
            && byRest.size() >= DISTINCT_ROWS * others.size()
            && (declarations.keysOf(own).size() > 1
                || Variables.addressedIn(own.row()) != LexedCode.NONE)
        ? equal
        : List.of();
  }

  /** A row without its name, its help text and its signs. */
  private List<String> restOf(Declarations.Declaration declaration) {
    return declaration.row().tokens().stream()
        .filter(
            at ->
                at != declaration.token()
                    && code.isCode(at)
                    && !code.is(at, ",")
                    && code.text(at).indexOf(' ') < 0
                    && !code.text(at).isEmpty()
                    && !code.is(at, "NULL"))
        .map(code::text)
        .toList();
  }

  /** As in {@code add("-o", "--out", "--output")}. */
  private List<Declarations.Declaration> inSameCall(Declarations.Declaration own) {
    int call = code.parent(own.token());
    String callee = code.text(code.previous(call));
    List<Declarations.Declaration> same =
        declarations.all().stream()
            .filter(
                other ->
                    other.isSpelled()
                        && code.parent(other.token()) == call
                        && code.text(other.token()).startsWith("-"))
            .toList();
    long calls =
        declarations.all().stream()
            .map(other -> code.parent(other.token()))
            .distinct()
            .filter(other -> code.text(code.previous(other)).equals(callee))
            .count();
    return code.is(call, "(")
            && same.contains(own)
            && same.size() <= Declarations.MOST_SPELLINGS
            && calls >= LEAST_CALLS
            && !callee.matches("of|asList")
        ? same
        : List.of();
  }

  /** As in {@code #define OLD_NAME NEW_NAME}. */
  private List<Declarations.Declaration> withSameValue(Declarations.Declaration own) {
    List<String> value = valueOf(own);
    return value.size() != 1
        ? List.of()
        : declarations.having(value.get(0)).stream()
            .filter(
                other ->
                    code.text(other.token()).equals(value.get(0))
                        || (code.is(own.token() + 1, "=")
                            && code.parent(own.token()) != LexedCode.NONE
                            && !code.isBlock(code.parent(own.token()))
                            && code.parent(other.token()) == code.parent(own.token())
                            && valueOf(other).equals(value)))
            .toList();
  }

  private List<String> valueOf(Declarations.Declaration constant) {
    return code.kind(constant.token()) != LexedCode.Kind.WORD
        ? List.of()
        : constant.row().tokens().stream()
            .filter(at -> at > constant.token() && code.isCode(at) && !code.isSign(at, "=(),;"))
            .map(code::text)
            .toList();
  }

  /** As in {@code ${NEW_NAME:${OLD_NAME:5}}}. */
  private List<Declarations.Declaration> fallingBackTo(Declarations.Declaration own) {
    int open = code.parent(own.token());
    return code.is(open - 1, "$") && code.is(open - 2, ":") && code.is(code.parent(open) - 1, "$")
        ? declarations.having(code.text(open - 3)).stream()
            .filter(other -> other.token() == open - 3)
            .toList()
        : List.of();
  }
}
