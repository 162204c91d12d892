package org.doccov.internal.extractors.sed.regex;

import java.util.List;

/** A part of a parsed regular expression. */
sealed interface Node {
  record Literal(int codePoint) implements Node {}

  record OneOf(CharSet set) implements Node {}

  record Assertion(Anchor anchor) implements Node {}

  record Group(int number, Node body) implements Node {}

  record BackReference(int group) implements Node {}

  record Sequence(List<Node> parts) implements Node {}

  record Choice(List<Node> alternatives) implements Node {}

  record Repeat(Node body, int min, int max) implements Node {
    static final int UNBOUNDED = -1;
  }
}
