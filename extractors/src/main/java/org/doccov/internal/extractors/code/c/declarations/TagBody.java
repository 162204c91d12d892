package org.doccov.internal.extractors.code.c.declarations;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.doccov.internal.extractors.code.c.declarations.CDeclaration.Kind;
import org.doccov.internal.extractors.code.c.scan.BracedBlock;
import org.doccov.internal.extractors.code.c.scan.CKeyword;
import org.doccov.internal.extractors.code.c.scan.CToken;

/** Reads a structure's or an enumeration's body: its constants and inner tags have file scope. */
final class TagBody {
  /** No head of an inner structure is longer. */
  private static final int MAX_HEAD_TOKENS = 64;

  private final BracedBlock block;
  private final List<CDeclaration> found;

  private TagBody(BracedBlock block, List<CDeclaration> found) {
    this.block = block;
    this.found = found;
  }

  static void read(BracedBlock block, boolean isEnumeration, List<CDeclaration> found) {
    TagBody body = new TagBody(block, found);
    if (isEnumeration) {
      body.readConstants();
    } else {
      body.readMembers();
    }
  }

  private void readMembers() {
    List<CToken> head = new ArrayList<>();
    for (CToken token = block.next(); token != null; token = block.next()) {
      if (token.is('{')) {
        TagHead inner = TagHead.ending(DeclarationTokens.of(head));
        CToken name = inner == null ? null : inner.name();
        if (inner != null && name != null) {
          found.add(CDeclaration.of(Kind.TYPE, name, inner.keyword().offset()));
        }
        if (inner != null && inner.isEnumeration() && !readConstants()) {
          return;
        }
      }
      if (token.is('{') || token.is(';') || token.keyword() == CKeyword.TAG) {
        head.clear();
      }
      if (token.keyword() == CKeyword.TAG || (!head.isEmpty() && head.size() < MAX_HEAD_TOKENS)) {
        head.add(token);
      }
    }
  }

  /** Returns whether the block goes on after the enumeration. */
  private boolean readConstants() {
    int depth = block.depth();
    int brackets = 0;
    boolean expectsName = true;
    Deque<Boolean> expectedAtIf = new ArrayDeque<>(0);
    CToken name = null;
    CToken token = block.next();
    for (; token != null && block.depth() >= depth; token = block.next()) {
      if (name != null && token.is('(')) {
        // A macro that makes constants; it may bring its own comma.
        expectsName = true;
      } else if (name != null) {
        found.add(CDeclaration.of(Kind.ENUM_CONSTANT, name, name.offset()));
      }
      name = null;
      if (token.kind() == CToken.Kind.IF) {
        expectedAtIf.push(expectsName);
      } else if (token.kind() == CToken.Kind.ELSE) {
        expectsName = expectedAtIf.isEmpty() || expectedAtIf.element();
      } else if (token.endsConditional()) {
        expectedAtIf.poll();
      } else if (token.opens() || token.closes()) {
        brackets = Math.max(0, brackets + (token.opens() ? 1 : -1));
      } else if (brackets == 0 && token.kind() != CToken.Kind.DOUBT) {
        name = expectsName && token.isName() ? token : null;
        expectsName = token.is(',');
      }
    }
    if (name != null) {
      found.add(CDeclaration.of(Kind.ENUM_CONSTANT, name, name.offset()));
    }
    return token != null;
  }
}
