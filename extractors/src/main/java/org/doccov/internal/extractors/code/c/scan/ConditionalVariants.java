package org.doccov.internal.extractors.code.c.scan;

import java.util.ArrayList;
import java.util.List;

/**
 * Spells out the ways to read a run of tokens that has conditionals in it: every combination of
 * branches if there are few, and else enough readings that each branch is in one.
 */
public final class ConditionalVariants {
  /** Five independent conditionals. More are a list of optional parts, such as option letters. */
  private static final int MAX_COMBINATIONS = 32;

  /** A token, or a conditional with its branches. */
  private static final class Node {
    final CToken token;
    final List<List<Node>> branches = new ArrayList<>(0);
    int combinations = 1;
    int coveringReadings = 1;

    Node(CToken token) {
      this.token = token;
    }
  }

  private final List<CToken> run;
  private int next;

  private ConditionalVariants(List<CToken> run) {
    this.run = run;
  }

  /**
   * An {@code #else} whose {@code #if} came before the run ends it. The run itself may be returned.
   */
  public static List<List<CToken>> of(List<CToken> run, TokenLimits budget) {
    boolean plain = true;
    for (int i = 0; plain && i < run.size(); i++) {
      plain = !run.get(i).isConditional() && run.get(i).kind() != CToken.Kind.DOUBT;
    }
    if (plain) {
      return List.of(run);
    }
    List<Node> nodes = new ConditionalVariants(run).sequence(0, budget);
    boolean combine = count(nodes, true) <= MAX_COMBINATIONS;
    List<List<CToken>> readings = new ArrayList<>();
    int count = count(nodes, combine);
    for (int number = 0; number < count; number++) {
      List<CToken> reading = new ArrayList<>();
      budget.spend(run.size(), run.get(0).offset());
      spell(nodes, number, combine, reading);
      readings.add(reading);
    }

    return readings;
  }

  private List<Node> sequence(int depth, TokenLimits budget) {
    List<Node> nodes = new ArrayList<>();
    while (next < run.size()) {
      CToken token = run.get(next);
      if (token.kind() == CToken.Kind.ELSE || (depth > 0 && token.endsConditional())) {
        break;
      }
      next++;
      if (token.kind() == CToken.Kind.IF) {
        budget.requireDepth(depth, token.offset());
        nodes.add(conditional(token, depth + 1, budget));
      } else if (!token.isConditional() && token.kind() != CToken.Kind.DOUBT) {
        nodes.add(new Node(token));
      }
    }
    return nodes;
  }

  private Node conditional(CToken mark, int depth, TokenLimits budget) {
    Node node = new Node(mark);
    CToken.Kind end = CToken.Kind.ELSE;
    while (end == CToken.Kind.ELSE) {
      node.branches.add(sequence(depth, budget));
      end = next < run.size() ? run.get(next++).kind() : CToken.Kind.ENDIF;
    }
    if (end == CToken.Kind.ENDIF_OPTIONAL) {
      node.branches.add(List.of());
    }
    node.combinations = 0;
    node.coveringReadings = 0;
    for (List<Node> branch : node.branches) {
      node.combinations += count(branch, true);
      node.coveringReadings += count(branch, false);
    }
    return node;
  }

  /** Combinations are counted only up to one more than the limit. */
  private static int count(List<Node> nodes, boolean combine) {
    long count = 1;
    for (Node node : nodes) {
      count =
          combine
              ? Math.min(MAX_COMBINATIONS + 1, count * node.combinations)
              : Math.max(count, node.coveringReadings);
    }
    return (int) count;
  }

  private static void spell(List<Node> nodes, int number, boolean combine, List<CToken> reading) {
    int rest = number;
    for (Node node : nodes) {
      if (node.branches.isEmpty()) {
        reading.add(node.token);
        continue;
      }
      int ways = combine ? node.combinations : node.coveringReadings;
      int choice = rest % ways;
      rest = combine ? rest / ways : rest;
      for (List<Node> branch : node.branches) {
        int inBranch = count(branch, combine);
        if (choice < inBranch) {
          spell(branch, choice, combine, reading);
          break;
        }
        choice -= inBranch;
      }
    }
  }
}
