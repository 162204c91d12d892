package org.doccov.internal.extractors.code.java.scan;

import java.util.BitSet;
import org.doccov.internal.extractors.code.java.model.DeclarationKind;
import org.doccov.internal.extractors.code.java.model.Visibility;

/**
 * Leaves out of a file the parts that cannot matter to some {@link ParseScope}, since parsing takes
 * most of a run. What it does not recognise it keeps, for the parser to judge.
 */
public final class SourceReducer {
  private final JavaTokens tokens;
  private final ParseScope parseScope;
  private final BitSet marks;
  private final ReducedSource out;

  /** A {@code doccov:ignore} comment may stand by a declaration's annotations. */
  private final boolean keepsAnnotations;

  /** The first mark that has not been passed, or -1. */
  private int nextMark;

  private SourceReducer(JavaTokens tokens, ParseScope parseScope, BitSet marks) {
    this.tokens = tokens;
    this.parseScope = parseScope;
    this.marks = marks;
    this.out = new ReducedSource(tokens);
    this.keepsAnnotations = parseScope.values() || !tokens.ignores().isEmpty();
    this.nextMark = marks.nextSetBit(0);
  }

  public static ReducedSource reduce(JavaTokens tokens, ParseScope parseScope, BitSet marks) {
    SourceReducer reducer = new SourceReducer(tokens, parseScope, marks);
    int at = 0;
    while (at < tokens.count()) {
      at = reducer.topLevel(at);
    }
    return reducer.out;
  }

  private int topLevel(int start) {
    if (tokens.is(start, "import") && !parseScope.values()) {
      int last = tokens.lastOfName(tokens.is(start + 1, "static") ? start + 2 : start + 1);
      int end = tokens.kind(last + 1) == '.' && tokens.kind(last + 2) == '*' ? last + 3 : last + 1;
      if (tokens.kind(last) == JavaTokens.WORD && tokens.kind(end) == ';') {
        return end + 1;
      }
    }
    MemberHeader header = new MemberHeader(tokens, start, tokens.count());
    if (header.isType()) {
      return type(start, header, Visibility.PUBLIC, false);
    }
    header(start, header);
    return afterHeader(header, tokens.count(), false);
  }

  /** Returns the token after the type. */
  private int type(int start, MemberHeader header, Visibility outer, boolean inInterface) {
    int brace = header.end;
    if (tokens.kind(brace) != '{') {
      declaration(start, brace);
      return brace;
    }
    declaration(start, brace + 1);
    Visibility visibility = visibility(header, outer, inInterface);
    boolean isInterface = tokens.is(header.afterModifiers, "interface");
    int limit = tokens.partner(brace);
    int at = brace + 1;
    if (tokens.startsEnum(header.afterModifiers)) {
      at = enumConstants(at, limit, marks.get(header.afterModifiers + 1));
    }
    while (at < limit) {
      at = member(at, limit, visibility, isInterface);
    }
    out.add(limit);
    return limit + 1;
  }

  private static Visibility visibility(MemberHeader header, Visibility outer, boolean inInterface) {
    return header.visibilityOr(inInterface ? Visibility.PUBLIC : Visibility.PACKAGE).within(outer);
  }

  private int enumConstants(int start, int limit, boolean keepArguments) {
    int at = start;
    while (at < limit && tokens.kind(at) != ';') {
      char kind = tokens.kind(at);
      int next = tokens.startsAnnotation(at) ? tokens.skipAnnotation(at) : tokens.skip(at);
      if (kind != '(' && kind != '{') {
        declaration(at, next);
      } else if (keepArguments || isMarked(at, next)) {
        code(at, next);
      }
      at = next;
    }
    return at;
  }

  /** Returns the token after the member. */
  private int member(int start, int limit, Visibility outer, boolean inInterface) {
    MemberHeader header = new MemberHeader(tokens, start, limit);
    if (header.isType()) {
      return type(start, header, outer, inInterface);
    }
    DeclarationKind kind = parseScope.values() || header.end == limit ? null : header.plainKind();
    if (kind != null && !parseScope.member(kind, visibility(header, outer, inInterface))) {
      if (tokens.kind(header.end) != '=') {
        return tokens.skip(header.end);
      }
      int end = initializerEnd(header.end + 1, limit);
      if (tokens.kind(end) == ';' && isPlainExpression(header.end + 1, end)) {
        return end + 1;
      }
    }
    if (kind != null
        && kind != DeclarationKind.FIELD
        && !parseScope.member(DeclarationKind.PARAMETER, Visibility.PUBLIC)
        && header.hasPlainParameters()) {
      declaration(start, header.parameters + 1);
      out.add(tokens.partner(header.parameters));
    } else {
      header(start, header);
    }
    return afterHeader(header, limit, inInterface);
  }

  private void header(int start, MemberHeader header) {
    int rest = header.parameters < 0 ? header.end : tokens.skip(header.parameters);
    declaration(start, rest);
    // JavaParser refuses the old form "String names()[];" in an annotation type.
    while (tokens.kind(rest) == '[' && tokens.kind(rest + 1) == ']') {
      rest += 2;
    }
    code(rest, header.end);
  }

  private int afterHeader(MemberHeader header, int limit, boolean inInterface) {
    int at = header.end;
    if (tokens.kind(at) == '{') {
      if (isMarked(at, tokens.skip(at))) {
        code(at, tokens.skip(at));
      } else {
        out.add(at);
        out.add(tokens.partner(at));
      }
      return tokens.skip(at);
    }
    boolean mayBeConstant = parseScope.values() && (inInterface || header.isFinal());
    boolean mayListStrings = mayBeConstant && header.mentions("String");
    while (tokens.kind(at) == '=') {
      int end = initializerEnd(at + 1, limit);
      if (isMarked(at, end)
          || (mayBeConstant && !createsAnything(at + 1, end))
          || (mayListStrings && !hasBody(at + 1, end))
          || !isPlainExpression(at + 1, end)) {
        code(at, end);
      }
      at = declaratorsEnd(end);
      declaration(end, at);
    }
    if (at < limit) {
      out.add(at++);
    }
    return at;
  }

  private void code(int from, int to) {
    out.addCode(from, to, brace -> isMarked(brace, tokens.skip(brace)));
  }

  private void declaration(int from, int to) {
    int at = from;
    while (at < to) {
      if (!keepsAnnotations && tokens.startsAnnotation(at)) {
        at = tokens.skipAnnotation(at);
      } else {
        out.add(at++);
      }
    }
  }

  /** The semicolon, or the comma before the next variable, as opposed to one in type arguments. */
  private int initializerEnd(int start, int limit) {
    int at = start;
    while (at < limit && tokens.kind(at) != ';') {
      int end = declaratorsEnd(at);
      if (end > at && (tokens.kind(end) == '=' || tokens.kind(end) == ';')) {
        return at;
      }
      at = end > at ? end : tokens.skip(at);
    }
    return at;
  }

  /** Skips the likes of {@code , a, b[]}. */
  private int declaratorsEnd(int start) {
    int at = start;
    while (tokens.kind(at) == ',' && tokens.kind(at + 1) == JavaTokens.WORD) {
      at += 2;
      while (tokens.kind(at) == '[' || tokens.startsAnnotation(at)) {
        at = tokens.kind(at) == '[' ? tokens.skip(at) : tokens.skipAnnotation(at);
      }
    }
    return at;
  }

  /** False where a lost semicolon may have run an initializer into the next member. */
  private boolean isPlainExpression(int from, int to) {
    boolean afterOperand = false;
    for (int at = from; at < to; at = tokens.skip(at)) {
      char kind = tokens.kind(at);
      boolean word =
          kind == JavaTokens.WORD || kind == JavaTokens.QUOTED || kind == JavaTokens.TEXT_BLOCK;
      if (word && afterOperand) {
        return false;
      }
      afterOperand = word ? !tokens.is(at, "new") : kind == '[' || kind == '{';
    }
    return afterOperand || tokens.kind(to - 1) == ')';
  }

  /** Whether an expression makes an object, an array or a block, as no constant does. */
  private boolean createsAnything(int from, int to) {
    for (int at = from; at < to; at++) {
      if (tokens.kind(at) == '{' || tokens.is(at, "new")) {
        return true;
      }
    }
    return false;
  }

  /** Whether an expression holds a lambda or an anonymous class. */
  private boolean hasBody(int from, int to) {
    for (int at = from; at < to; at++) {
      char kind = tokens.kind(at);
      char next = tokens.kind(at + 1);
      if ((kind == '-' && next == '>') || (kind == ')' && next == '{')) {
        return true;
      }
    }
    return false;
  }

  /** Whether a range holds a mark. Ranges must be asked for in the order of the file. */
  private boolean isMarked(int from, int to) {
    if (nextMark >= 0 && nextMark < from) {
      nextMark = marks.nextSetBit(from);
    }
    return nextMark >= 0 && nextMark < to;
  }
}
