package org.doccov.internal.extractors.code.c.declarations;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.doccov.internal.extractors.code.c.declarations.CDeclaration.Kind;
import org.doccov.internal.extractors.code.c.scan.BracedBlock;
import org.doccov.internal.extractors.code.c.scan.CContext;
import org.doccov.internal.extractors.code.c.scan.CMacro;
import org.doccov.internal.extractors.code.c.scan.CPreprocessor;
import org.doccov.internal.extractors.code.c.scan.CText;
import org.doccov.internal.extractors.code.c.scan.CToken;
import org.doccov.internal.extractors.code.c.scan.ConditionalBranch;
import org.doccov.internal.extractors.code.c.scan.UnclosedBrackets;
import org.doccov.internal.extractors.code.c.scan.WarningCause;
import org.jspecify.annotations.Nullable;

/** Cuts a file into declarations, passing over function bodies and initializers. */
public final class DeclarationScanner {
  /**
   * What a file declares.
   *
   * @param declarations all but macros
   * @param usedMacros those of other files that were expanded, if declarators are wanted
   * @param source at the end of the file
   */
  public record Result(
      List<CDeclaration> declarations,
      List<CMacro> macros,
      Set<CMacro> usedMacros,
      CPreprocessor source) {}

  /**
   * What costs time or memory and is not always needed.
   *
   * @param tagBodies for enumeration constants and inner tags
   * @param declarators for types
   * @param deprecations for {@link CDeclaration#isDeprecated}
   */
  public record Wanted(boolean tagBodies, boolean declarators, boolean deprecations) {}

  private final CText text;
  private final DeclaredNamePolicy policy;
  private final CPreprocessor source;
  private final UnclosedBrackets unclosed;
  private final Wanted wanted;
  private final DeclarationBuffer pending;
  private final NonDeclarations nonDeclarations;
  private final DeclarationParser parser = new DeclarationParser();
  private final List<CDeclaration> found = new ArrayList<>();
  private final Deque<CToken> linkageBraces = new ArrayDeque<>(0);
  private final Map<String, ConditionalBranch> statics = new HashMap<>();
  private @Nullable KAndRHeader oldStyle;
  private boolean isDeprecated;

  private DeclarationScanner(
      CText text, CContext context, UnclosedBrackets unclosed, Wanted wanted) {
    this.text = text;
    this.policy = new DeclaredNamePolicy(text, wanted);
    this.source = new CPreprocessor(text, context, policy);
    this.unclosed = unclosed;
    this.wanted = wanted;
    this.pending = new DeclarationBuffer(source);
    this.nonDeclarations = new NonDeclarations(text, parser);
  }

  public static Result scan(CText text, CContext context, Wanted wanted) {
    UnclosedBrackets unclosed = new UnclosedBrackets();
    DeclarationScanner scanner;
    do {
      text.startOver();
      scanner = new DeclarationScanner(text, context, unclosed, wanted);
      scanner.readAll();
    } while (unclosed.needsAnotherReading());
    return new Result(
        scanner.found, scanner.source.definitions(), scanner.policy.usedMacros(), scanner.source);
  }

  private void readAll() {
    CToken token = source.next();
    for (; token.kind() != CToken.Kind.END; token = source.next()) {
      if (token.isConditional()) {
        followConditional(token);
      } else if (pending.isInsideBrackets()) {
        readInsideBrackets(token);
      } else {
        read(token);
      }
    }
    CToken open = pending.outermostOpen();
    if (open != null) {
      unclosed.add(open.offset());
      warnUnclosed(open);
    }
    finishDeclaration(false);
    settleOldStyle(false);
    if (!linkageBraces.isEmpty()) {
      text.warn(
          linkageBraces.element().offset(),
          WarningCause.UNBALANCED_BRACKET,
          "this '{' is never closed; check the braces in it");
    }
  }

  private void followConditional(CToken mark) {
    if (mark.kind() == CToken.Kind.IF) {
      pending.enterConditional(mark);
    } else if (mark.kind() == CToken.Kind.ELSE) {
      CToken start = pending.nextBranch();
      if (start != null && BracedBlock.startedInsideBlock(start)) {
        skipBlock(start);
      }
    } else {
      pending.leaveConditional(mark.kind() == CToken.Kind.ENDIF_OPTIONAL);
    }
  }

  private void readInsideBrackets(CToken token) {

    if (token.is(';') || token.is('{')) {
      CToken open = requireNonNull(pending.outermostOpen());
      if (unclosed.has(open)) {
        warnUnclosed(open);
        while (pending.isInsideBrackets()) {
          pending.add(CToken.punctuation(')', token.offset()));
        }
        read(token);
        return;
      }
    }
    add(token);
  }

  private void warnUnclosed(CToken open) {
    text.warn(
        open.offset(),
        WarningCause.UNBALANCED_BRACKET,
        "this '" + open.text() + "' is never closed; " + UnclosedBrackets.WAY_OUT);
  }

  private void add(CToken token) {
    source.budget().requireRoomFor(pending.size(), token.offset());
    pending.add(token);
  }

  private void read(CToken token) {
    if (token.is(';')) {
      finishDeclaration(false);
    } else if (token.is('{')) {
      readBlock(token);
    } else if (!token.closes()) {
      add(token);
    } else if (!token.is('}') || linkageBraces.poll() == null) {
      text.warn(
          token.offset(),
          WarningCause.UNBALANCED_BRACKET,
          "this '" + token.text() + "' closes nothing; " + UnclosedBrackets.WAY_OUT);
      if (token.is('}')) {
        pending.clear();
      }
    }
  }

  private void readBlock(CToken brace) {
    if (pending.isInitializing()) {
      skipBlock(brace);
      add(CToken.mark(CToken.Kind.BLOCK, brace.offset()));
      return;
    }
    DeclarationTokens head = pending.mainReading();
    TagHead tag = TagHead.ending(head);
    if (head.at(head.size() - 1).is("\"C\"")) {
      linkageBraces.push(brace);
      pending.clear();
    } else if (tag != null || head.find("typedef", 0, head.size()) < head.size()) {
      readTag(head, tag, brace);
      add(CToken.mark(CToken.Kind.BLOCK, brace.offset()));
    } else {
      // The body belongs to a K&R head if no later tokens came, even where another branch has a
      // prototype.
      settleOldStyle(oldStyle != null && oldStyle.follows(head));
      finishDeclaration(true);
      skipBlock(brace);
    }
  }

  private void skipBlock(CToken brace) {
    BracedBlock block = new BracedBlock(source, brace, unclosed);
    block.skip();
    text.dropLoneIgnoreComments(brace.offset(), block.end());
  }

  private void readTag(DeclarationTokens head, @Nullable TagHead tag, CToken brace) {
    DeclarationTokens clean = AttributeStripper.strip(head);
    if (tag == null || nonDeclarations.startOfDeclaration(clean) == clean.size()) {
      skipBlock(brace);
      return;
    }
    addTag(tag);
    for (DeclarationTokens reading : pending.otherReadings(head)) {
      addTag(TagHead.ending(reading));
    }
    if (!wanted.tagBodies()) {
      new BracedBlock(source, brace, unclosed).skip();
      return;
    }
    int before = found.size();
    boolean wasDeprecated = policy.swapDeprecation(false);
    BracedBlock block = new BracedBlock(source, brace, unclosed);
    new TagBody(text, block, policy, found).read(tag.isEnumeration());
    policy.swapDeprecation(wasDeprecated);
    int lastItem = found.size() > before ? found.get(found.size() - 1).offset() : brace.offset();
    text.dropLoneIgnoreComments(lastItem, block.end());
  }

  private void addTag(@Nullable TagHead tag) {
    CToken name = tag == null ? null : tag.name();
    if (tag != null && name != null) {
      found.add(CDeclaration.of(Kind.TYPE, name, tag.keyword().offset()));
    }
  }

  private void finishDeclaration(boolean bodyFollows) {
    if (pending.size() > 0) {
      DeclarationTokens main = pending.mainReading();
      isDeprecated =
          wanted.deprecations()
              && (policy.swapDeprecation(false) || DeprecationMarks.occurIn(main));
      parse(main, bodyFollows, true);
      for (DeclarationTokens reading : pending.otherReadings(main)) {
        parse(reading, bodyFollows, false);
      }
    }
    pending.clear();
  }

  private void parse(DeclarationTokens raw, boolean bodyFollows, boolean isMainReading) {
    DeclarationTokens tokens = AttributeStripper.strip(raw);
    int start = nonDeclarations.startOfDeclaration(tokens);
    if (isMainReading && !bodyFollows && start == 0) {
      if (oldStyle != null && oldStyle.takes(parser.parse(tokens, 0))) {
        return;
      }
      settleOldStyle(false);
      oldStyle = KAndRHeader.in(tokens, parser);
      if (oldStyle != null) {
        return;
      }
    }
    List<CDeclaration> declared = parser.parse(tokens, start);
    if (declared.isEmpty() && start < tokens.size()) {
      declared = TypelessDeclarations.parse(tokens, bodyFollows);
    }
    Declarator first = declared.isEmpty() ? null : declared.get(0).declarator();
    if (isMainReading) {
      nonDeclarations.noteMacroCalls(
          tokens, start, first == null ? tokens.size() : first.start(), declared.isEmpty());
    }
    for (CDeclaration declaration : declared) {
      // A body never follows a variable, so that word is part of a function's head.
      if (!bodyFollows || declaration.kind() != Kind.VARIABLE) {
        addWithLinkage(declaration, isMainReading && !pending.hasOtherReadings());
      }
    }
  }

  /** A name that was declared static stays so, though a later declaration does not say it. */
  private void addWithLinkage(CDeclaration declaration, boolean isOnlyReading) {
    ConditionalBranch madeStatic = statics.get(declaration.name());
    boolean inherits = madeStatic != null && madeStatic.isCurrent();
    if (declaration.isStatic() && isOnlyReading && !inherits) {
      statics.put(declaration.name(), source.branch());
    }
    found.add(
        new CDeclaration(
            declaration.kind(),
            declaration.name(),
            declaration.offset(),
            declaration.start(),
            inherits || declaration.isStatic(),
            isDeprecated,
            wanted.declarators() ? declaration.declarator() : null));
  }

  private void settleOldStyle(boolean bodyFollows) {
    if (oldStyle != null) {
      for (CDeclaration declaration : oldStyle.settle(bodyFollows)) {
        addWithLinkage(declaration, true);
      }
      oldStyle = null;
    }
  }
}
