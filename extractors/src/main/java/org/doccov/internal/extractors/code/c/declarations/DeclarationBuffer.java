package org.doccov.internal.extractors.code.c.declarations;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.doccov.internal.Limits;
import org.doccov.internal.extractors.code.c.scan.CPreprocessor;
import org.doccov.internal.extractors.code.c.scan.CToken;
import org.jspecify.annotations.Nullable;

/**
 * The tokens of the declaration being read. A conditional inside a declaration gives it several
 * readings: the last branch goes on as the main one, and the others rejoin it at the {@code
 * #endif}.
 */
final class DeclarationBuffer {
  /** Four independent conditionals; real declarations have at most two or three. */
  private static final int MAX_VARIANTS = 16;

  /**
   * A token and all before it. Immutable, so that every branch can start from the same place.
   *
   * @param open the innermost bracket that is open after this token
   * @param initializing an {@code =} has gone by since the last comma
   */
  private record Link(
      CToken token, @Nullable Link previous, int size, @Nullable Open open, boolean initializing) {}

  private record Open(CToken bracket, int depth, @Nullable Open outer) {}

  /** Another start for the main reading's tokens from an index on. */
  private record Variant(@Nullable Link start, int joinsAt) {}

  /** An open conditional. */
  private static final class Fork {
    final CToken mark;
    final @Nullable Link atStart;
    final int serial;

    /** The declarations that its earlier branches began and did not end. */
    final List<Link> unfinished = new ArrayList<>(0);

    boolean hadEmptyBranch;

    Fork(CToken mark, @Nullable Link atStart, int serial) {
      this.mark = mark;
      this.atStart = atStart;
      this.serial = serial;
    }
  }

  private final CPreprocessor source;
  private final Deque<Fork> forks = new ArrayDeque<>();
  private final List<Variant> variants = new ArrayList<>();
  private @Nullable Link last;

  /** Counts the declarations, to tell whether one has ended since an {@code #if}. */
  private int serial;

  DeclarationBuffer(CPreprocessor source) {
    this.source = source;
  }

  int size() {
    return last == null ? 0 : last.size();
  }

  boolean isInitializing() {
    return last != null && last.initializing();
  }

  /** The outermost parenthesis or square bracket that is open. */
  @Nullable CToken outermostOpen() {
    Open open = last == null ? null : last.open();
    while (open != null && open.outer() != null) {
      open = open.outer();
    }
    return open == null ? null : open.bracket();
  }

  boolean isInsideBrackets() {
    return last != null && last.open() != null;
  }

  void add(CToken token) {
    Open open = last == null ? null : last.open();
    boolean initializing = isInitializing();
    if (token.is('(') || token.is('[') || token.is('{')) {
      open = new Open(token, open == null ? 1 : open.depth() + 1, open);
      if (open.depth() > Limits.NESTING) {
        throw source.text().tooDeep(token.offset());
      }
    } else if (open == null) {
      initializing = token.is('=') || (initializing && !token.is(','));
    } else if (token.closes()) {
      open = open.outer();
    }
    last = new Link(token, last, size() + 1, open, initializing);
  }

  void clear() {
    last = null;
    variants.clear();
    serial++;
  }

  void enterConditional(CToken mark) {
    forks.push(new Fork(mark, last, serial));
  }

  /** Goes back to where the conditional started, and returns its mark. */
  @Nullable CToken nextBranch() {
    Fork fork = forks.peek();
    if (fork == null) {
      return null;
    }
    fork.hadEmptyBranch |= last == null && fork.serial == serial;
    if (last != null && fork.unfinished.size() < MAX_VARIANTS) {
      fork.unfinished.add(last);
      for (Variant variant : variants) {
        if (variant.joinsAt() > size(fork.atStart) && fork.unfinished.size() < MAX_VARIANTS) {
          fork.unfinished.add(rejoined(variant));
        }
      }
    }
    if (fork.unfinished.size() == MAX_VARIANTS) {
      warnOfVariants();
    }
    last = fork.atStart;
    int kept = fork.serial == serial ? size() : -1;
    if (!variants.isEmpty()) {
      variants.removeIf(variant -> variant.joinsAt() > kept);
    }
    return fork.mark;
  }

  private static int size(@Nullable Link link) {
    return link == null ? 0 : link.size();
  }

  private Link rejoined(Variant variant) {
    Link main = requireNonNull(last);
    CToken[] tokens = tokens(main, 0);
    source.budget().spend(tokens.length, main.token().offset());
    last = variant.start();
    for (int i = variant.joinsAt(); i < tokens.length; i++) {
      add(tokens[i]);
    }
    Link joined = last == null ? main : last;
    last = main;
    return joined;
  }

  void leaveConditional(boolean optional) {
    Fork fork = forks.poll();
    if (fork == null) {
      return;
    }
    if (fork.serial != serial && size() == size(fork.atStart)) {
      // Other branches ended the declaration, and the last one, often an #error, added nothing.
      clear();
    }
    for (Link unfinished : fork.unfinished) {
      if (last == null) {
        last = unfinished;
      } else {
        addVariant(unfinished);
      }
    }
    if ((optional || fork.hadEmptyBranch) && fork.serial == serial && size() > size(fork.atStart)) {
      addVariant(fork.atStart);
    }
  }

  private void addVariant(@Nullable Link start) {
    if (variants.size() < MAX_VARIANTS && depth(start) == depth(last)) {
      variants.add(new Variant(start, size()));
    } else if (variants.size() == MAX_VARIANTS) {
      warnOfVariants();
    }
  }

  /** Within brackets or an initializer, the variants that are dropped declare no other name. */
  private void warnOfVariants() {
    if (last != null && last.open() == null && !last.initializing() && mayDeclare(last)) {
      source
          .budget()
          .warnOfVariants(
              last.token().offset(),
              "conditionals give this declaration more than " + (MAX_VARIANTS + 1) + " forms");
    }
  }

  /** False for a run of macro calls without semicolons. */
  private boolean mayDeclare(Link end) {
    source.budget().spend(end.size(), end.token().offset());
    CToken next = end.token();
    for (Link link = end.previous(); link != null; next = link.token(), link = link.previous()) {
      if (link.open() == null && link.token().kind() == CToken.Kind.WORD && !next.is('(')) {
        return true;
      }
    }
    return false;
  }

  private static int depth(@Nullable Link link) {
    Open open = link == null ? null : link.open();
    return open == null ? 0 : open.depth();
  }

  DeclarationTokens mainReading() {
    CToken[] tokens = tokens(last, 0);
    source.budget().spend(tokens.length, tokens.length == 0 ? 0 : tokens[0].offset());
    return new DeclarationTokens(tokens);
  }

  boolean hasOtherReadings() {
    return !variants.isEmpty();
  }

  /** The declaration as other branches of its conditionals spell it. */
  List<DeclarationTokens> otherReadings(DeclarationTokens main) {
    if (variants.isEmpty()) {
      return List.of();
    }
    List<DeclarationTokens> readings = new ArrayList<>();
    for (Variant variant : variants) {
      CToken[] tokens = tokens(variant.start(), main.size() - variant.joinsAt());
      for (int i = variant.joinsAt(); i < main.size(); i++) {
        tokens[size(variant.start()) + i - variant.joinsAt()] = main.at(i);
      }
      source.budget().spend(tokens.length, main.at(0).offset());
      readings.add(new DeclarationTokens(tokens));
    }
    return readings;
  }

  private static CToken[] tokens(@Nullable Link end, int room) {
    CToken[] tokens = new CToken[size(end) + room];
    for (Link link = end; link != null; link = link.previous()) {
      tokens[link.size() - 1] = link.token();
    }
    return tokens;
  }
}
