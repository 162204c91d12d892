package org.doccov.internal.rules.marks;

import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a mark on a group of undocumented names: in the comment that heads it, or in the name of
 * its table or function.
 */
final class GroupSigns {
  /** The end of a group is not marked, so its comment must not reach far. */
  private static final int LONGEST_GROUP = 60;

  private final Declarations declarations;
  private final LexedCode code;
  private final Predicate<String> isDocumented;

  GroupSigns(Declarations declarations, Predicate<String> isDocumented) {
    this.declarations = declarations;
    this.code = declarations.code();
    this.isDocumented = isDocumented;
  }

  @Nullable Mark of(Declarations.Declaration own) {
    String name = own.item().id();
    return placesOf(own)
        .flatMap(place -> Stream.of(ofHeading(place, name), ofContainer(place, name)))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** Where its row starts, and where its branch does. */
  private Stream<Integer> placesOf(Declarations.Declaration declaration) {
    Stream<Integer> heads =
        declarations.branchesOf(declaration).stream().limit(1).map(Branch::head);
    return declaration.isSpelled() && Branch.labelledBy(code, declaration.token()) == null
        ? Stream.concat(Stream.of(declaration.row().first()), heads)
        : heads;
  }

  private boolean hasDocumentedName(int from, int to) {
    return declarations.all().stream()
        .filter(other -> isDocumented.test(other.item().id()))
        .flatMap(this::placesOf)
        .anyMatch(place -> from <= place && place <= to);
  }

  private @Nullable Mark ofHeading(int place, String name) {
    boolean isPastBlank = false;
    for (int at = place;
        at > code.parent(place) && code.line(place) - code.line(at) <= LONGEST_GROUP;
        at--) {
      String comment =
          code.parent(at) == code.parent(place)
                  && at == code.firstFromLine(code.line(at))
                  && code.isCode(at)
              ? NearbyComments.above(code, at)
              : "";
      if (!comment.isEmpty()) {
        // Blank lines part the cases of a switch, and not their groups.
        Mark mark = MarkWords.inHeading(comment, name, isPastBlank && !code.is(place, "case"));
        return mark == null || hasDocumentedName(at, place) ? null : mark;
      }
      isPastBlank |= code.lastLine(at - 1) + 1 < code.line(at);
    }
    return null;
  }

  private @Nullable Mark ofContainer(int place, String name) {
    int open = code.parent(place);
    if (open == LexedCode.NONE) {
      return null;
    }
    int first = CodeSpan.elementAt(code, open).first();
    Mark mark =
        code.isBlock(open) ? null : MarkWords.inText(NearbyComments.lastBefore(code, first), name);
    for (int at = first; mark == null && at != LexedCode.NONE && at < open; at = code.after(at)) {
      mark = code.kind(at) == LexedCode.Kind.WORD ? MarkWords.inNameOfGroup(code.text(at)) : null;
    }
    return mark == null || hasDocumentedName(open, code.partner(open)) ? null : mark;
  }
}
