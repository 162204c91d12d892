package org.doccov.internal.extractors.text.sed.regex;

import java.util.List;

/** A part of a parsed regular expression. */
sealed interface RegexNode {
  record Literal(int codePoint) implements RegexNode {}

  record OneOf(CharSet set) implements RegexNode {}

  record Assertion(RegexAnchor anchor) implements RegexNode {}

  record Group(int number, RegexNode body) implements RegexNode {}

  record BackReference(int group) implements RegexNode {}

  record Sequence(List<RegexNode> parts) implements RegexNode {}

  record Choice(List<RegexNode> alternatives) implements RegexNode {}

  record Repeat(RegexNode body, int min, int max) implements RegexNode {
    static final int UNBOUNDED = -1;
  }
}
