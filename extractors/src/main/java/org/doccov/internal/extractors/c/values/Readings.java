package org.doccov.internal.extractors.c.values;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.doccov.internal.extractors.c.declarations.Tokens;
import org.doccov.internal.extractors.c.scan.Budget;
import org.doccov.internal.extractors.c.scan.Token;

/** Spells out the ways to read a short run of tokens that has conditionals in it. */
final class Readings {
  private static final int MAX_READINGS = 32;

  /** The readings up to an {@code #if}, and those of its branches that have ended. */
  private record Fork(List<List<Token>> atStart, List<List<Token>> ended) {}

  private Readings() {}

  /** An {@code #else} whose {@code #if} came before the run ends it. */
  static List<Tokens> of(List<Token> run, Budget budget) {
    List<List<Token>> readings = new ArrayList<>(List.of(new ArrayList<>()));
    Deque<Fork> forks = new ArrayDeque<>(0);
    for (Token token : run) {
      if (token.kind() == Token.Kind.IF) {
        forks.push(new Fork(readings, new ArrayList<>()));
        readings = copy(readings, budget, token);
      } else if (token.kind() == Token.Kind.ELSE) {
        if (forks.isEmpty()) {
          break;
        }
        addWithinLimit(forks.element().ended(), readings);
        readings = copy(forks.element().atStart(), budget, token);
      } else if (token.endsConditional() && !forks.isEmpty()) {
        Fork fork = forks.pop();
        addWithinLimit(fork.ended(), readings);
        if (token.kind() == Token.Kind.ENDIF_OPTIONAL) {
          addWithinLimit(fork.ended(), fork.atStart());
        }
        readings = fork.ended();
      } else if (!token.isConditional() && token.kind() != Token.Kind.DOUBT) {
        for (List<Token> reading : readings) {
          reading.add(token);
        }
        budget.spend(readings.size() - 1, token.offset());
      }
    }
    for (Fork open : forks) {
      addWithinLimit(readings, open.ended());
    }
    List<Tokens> found = new ArrayList<>(readings.size());
    for (List<Token> reading : readings) {
      found.add(Tokens.of(reading));
    }
    return found;
  }

  private static void addWithinLimit(List<List<Token>> to, List<List<Token>> more) {
    to.addAll(more.subList(0, Math.min(more.size(), MAX_READINGS - to.size())));
  }

  private static List<List<Token>> copy(List<List<Token>> readings, Budget budget, Token at) {
    List<List<Token>> copies = new ArrayList<>();
    for (List<Token> reading : readings) {
      budget.spend(reading.size(), at.offset());
      copies.add(new ArrayList<>(reading));
    }
    return copies;
  }
}
