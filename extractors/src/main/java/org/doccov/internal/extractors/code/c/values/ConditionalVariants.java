package org.doccov.internal.extractors.code.c.values;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.doccov.internal.extractors.code.c.declarations.DeclarationTokens;
import org.doccov.internal.extractors.code.c.scan.CToken;
import org.doccov.internal.extractors.code.c.scan.TokenLimits;

/** Spells out the ways to read a short run of tokens that has conditionals in it. */
final class ConditionalVariants {
  private static final int MAX_READINGS = 32;

  /** The readings up to an {@code #if}, and those of its branches that have ended. */
  private record Fork(List<List<CToken>> atStart, List<List<CToken>> ended) {}

  private ConditionalVariants() {}

  /** An {@code #else} whose {@code #if} came before the run ends it. */
  static List<DeclarationTokens> of(List<CToken> run, TokenLimits budget) {
    List<List<CToken>> readings = new ArrayList<>(List.of(new ArrayList<>()));
    Deque<Fork> forks = new ArrayDeque<>(0);
    for (CToken token : run) {
      if (token.kind() == CToken.Kind.IF) {
        forks.push(new Fork(readings, new ArrayList<>()));
        readings = copy(readings, budget, token);
      } else if (token.kind() == CToken.Kind.ELSE) {
        if (forks.isEmpty()) {
          break;
        }
        addWithinLimit(forks.element().ended(), readings);
        readings = copy(forks.element().atStart(), budget, token);
      } else if (token.endsConditional() && !forks.isEmpty()) {
        Fork fork = forks.pop();
        addWithinLimit(fork.ended(), readings);
        if (token.kind() == CToken.Kind.ENDIF_OPTIONAL) {
          addWithinLimit(fork.ended(), fork.atStart());
        }
        readings = fork.ended();
      } else if (!token.isConditional() && token.kind() != CToken.Kind.DOUBT) {
        for (List<CToken> reading : readings) {
          reading.add(token);
        }
        budget.spend(readings.size() - 1, token.offset());
      }
    }
    for (Fork open : forks) {
      addWithinLimit(readings, open.ended());
    }
    List<DeclarationTokens> found = new ArrayList<>(readings.size());
    for (List<CToken> reading : readings) {
      found.add(DeclarationTokens.of(reading));
    }
    return found;
  }

  private static void addWithinLimit(List<List<CToken>> to, List<List<CToken>> more) {
    to.addAll(more.subList(0, Math.min(more.size(), MAX_READINGS - to.size())));
  }

  private static List<List<CToken>> copy(
      List<List<CToken>> readings, TokenLimits budget, CToken at) {
    List<List<CToken>> copies = new ArrayList<>();
    for (List<CToken> reading : readings) {
      budget.spend(reading.size(), at.offset());
      copies.add(new ArrayList<>(reading));
    }
    return copies;
  }
}
