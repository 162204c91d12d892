package org.doccov.internal.extractors.c.declarations;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.doccov.internal.extractors.c.declarations.Declaration.Kind;
import org.doccov.internal.extractors.c.scan.Block;
import org.doccov.internal.extractors.c.scan.Branch;
import org.doccov.internal.extractors.c.scan.CText;
import org.doccov.internal.extractors.c.scan.Macro;
import org.doccov.internal.extractors.c.scan.Predefined;
import org.doccov.internal.extractors.c.scan.Preprocessor;
import org.doccov.internal.extractors.c.scan.Token;
import org.doccov.internal.extractors.c.scan.Unclosed;
import org.jspecify.annotations.Nullable;

/** Cuts a file into declarations, passing over function bodies and initializers. */
public final class FileScanner {
  /**
   * What a file declares.
   *
   * @param declarations all but macros
   */
  public record Result(List<Declaration> declarations, List<Macro> macros) {}

  /**
   * What costs time or memory and is not always needed.
   *
   * @param tagBodies for enumeration constants and inner tags
   * @param declarators for types
   */
  public record Wanted(boolean tagBodies, boolean declarators) {}

  private final CText text;
  private final Preprocessor source;
  private final Unclosed unclosed;
  private final Wanted wanted;
  private final Pending pending;
  private final Obstacles obstacles;
  private final DeclarationParser parser = new DeclarationParser();
  private final List<Declaration> found = new ArrayList<>();
  private final Deque<Token> linkageBraces = new ArrayDeque<>(0);
  private final Map<String, Branch> statics = new HashMap<>();
  private @Nullable OldStyleHead oldStyle;

  private FileScanner(CText text, Predefined predefined, Unclosed unclosed, Wanted wanted) {
    this.text = text;
    this.source = new Preprocessor(text, predefined, new NamesAsSpelled());
    this.unclosed = unclosed;
    this.wanted = wanted;
    this.pending = new Pending(source);
    this.obstacles = new Obstacles(text);
  }

  public static Result scan(CText text, Predefined predefined, Wanted wanted) {
    Unclosed unclosed = new Unclosed();
    FileScanner scanner;
    do {
      text.startOver();
      scanner = new FileScanner(text, predefined, unclosed, wanted);
      scanner.readAll();
    } while (unclosed.callsForAnotherReading());
    return new Result(scanner.found, scanner.source.definitions());
  }

  private void readAll() {
    Token token = source.next();
    for (; token.kind() != Token.Kind.END; token = source.next()) {
      if (token.isConditional()) {
        followConditional(token);
      } else if (pending.isInsideBrackets()) {
        readInsideBrackets(token);
      } else {
        read(token);
      }
    }
    Token open = pending.outermostOpen();
    if (open != null) {
      unclosed.add(open.offset());
      warnUnclosed(open);
    }
    finishDeclaration(false);
    settleOldStyle(false);
    if (!linkageBraces.isEmpty()) {
      text.warn(
          linkageBraces.element().offset(), "this '{' is never closed; check the braces in it");
    }
  }

  private void followConditional(Token mark) {
    if (mark.kind() == Token.Kind.IF) {
      pending.enterConditional(mark);
    } else if (mark.kind() == Token.Kind.ELSE) {
      Token start = pending.nextBranch();
      if (start != null && Block.startedInsideBlock(start)) {
        skipBlock(start);
      }
    } else {
      pending.leaveConditional(mark.kind() == Token.Kind.ENDIF_OPTIONAL);
    }
  }

  private void readInsideBrackets(Token token) {

    if (token.is(';') || token.is('{')) {
      Token open = requireNonNull(pending.outermostOpen());
      if (unclosed.has(open)) {
        warnUnclosed(open);
        while (pending.isInsideBrackets()) {
          pending.add(Token.punctuation(')', token.offset()));
        }
        read(token);
        return;
      }
    }
    add(token);
  }

  private void warnUnclosed(Token open) {
    text.warn(open.offset(), "this '" + open.text() + "' is never closed; " + Unclosed.WAY_OUT);
  }

  private void add(Token token) {
    source.budget().requireRoomFor(pending.size(), token.offset());
    pending.add(token);
  }

  private void read(Token token) {
    if (token.is(';')) {
      finishDeclaration(false);
    } else if (token.is('{')) {
      readBlock(token);
    } else if (!token.closes()) {
      add(token);
    } else if (!token.is('}') || linkageBraces.poll() == null) {
      text.warn(token.offset(), "this '" + token.text() + "' closes nothing; " + Unclosed.WAY_OUT);
      if (token.is('}')) {
        pending.clear();
      }
    }
  }

  private void readBlock(Token brace) {
    if (pending.isInitializing()) {
      skipBlock(brace);
      add(Token.mark(Token.Kind.BLOCK, brace.offset()));
      return;
    }
    Tokens head = pending.mainReading();
    TagHead tag = TagHead.ending(head);
    if (head.at(head.size() - 1).is("\"C\"")) {
      linkageBraces.push(brace);
      pending.clear();
    } else if (tag != null || head.find("typedef", 0, head.size()) < head.size()) {
      readTag(head, tag, brace);
      add(Token.mark(Token.Kind.BLOCK, brace.offset()));
    } else {
      // Another branch may have left a prototype for the same body.
      settleOldStyle(oldStyle != null && oldStyle.follows(head));
      finishDeclaration(true);
      skipBlock(brace);
    }
  }

  private void skipBlock(Token brace) {
    Block block = new Block(source, brace, unclosed);
    block.skip();
    text.dropLoneIgnoreComments(brace.offset(), block.end());
  }

  private void readTag(Tokens head, @Nullable TagHead tag, Token brace) {
    Tokens clean = Decorations.strip(head);
    if (tag == null || obstacles.startOfDeclaration(clean) == clean.size()) {
      skipBlock(brace);
      return;
    }
    addTag(tag);
    for (Tokens reading : pending.otherReadings(head)) {
      addTag(TagHead.ending(reading));
    }
    if (!wanted.tagBodies()) {
      new Block(source, brace, unclosed).skip();
      return;
    }
    int before = found.size();
    int includes = source.includes();
    Block block = new Block(source, brace, unclosed);
    TagBody.read(block, tag.isEnumeration(), found);
    if (tag.isEnumeration() && source.includes() > includes) {
      text.warn(
          brace.offset(),
          "the constants that this enumeration takes from an #include are not read; add a source for that file");
    }
    int lastItem = found.size() > before ? found.get(found.size() - 1).offset() : brace.offset();
    text.dropLoneIgnoreComments(lastItem, block.end());
  }

  private void addTag(@Nullable TagHead tag) {
    Token name = tag == null ? null : tag.name();
    if (tag != null && name != null) {
      found.add(Declaration.of(Kind.TYPE, name, tag.keyword().offset()));
    }
  }

  private void finishDeclaration(boolean bodyFollows) {
    if (pending.size() > 0) {
      Tokens main = pending.mainReading();
      parse(main, bodyFollows, true);
      for (Tokens reading : pending.otherReadings(main)) {
        parse(reading, bodyFollows, false);
      }
    }
    pending.clear();
  }

  private void parse(Tokens raw, boolean bodyFollows, boolean isMainReading) {
    Tokens tokens = Decorations.strip(raw);
    int start = obstacles.startOfDeclaration(tokens);
    if (isMainReading && !bodyFollows && start == 0) {
      if (oldStyle != null && oldStyle.takes(parser.parse(tokens, 0))) {
        return;
      }
      settleOldStyle(false);
      oldStyle = OldStyleHead.in(tokens, parser);
      if (oldStyle != null) {
        return;
      }
    }
    List<Declaration> declared = parser.parse(tokens, start);
    if (declared.isEmpty() && start < tokens.size()) {
      declared = WithoutType.parse(tokens, bodyFollows);
    }
    Declarator first = declared.isEmpty() ? null : declared.get(0).declarator();
    if (isMainReading) {
      obstacles.noteMacroCalls(
          tokens, start, first == null ? tokens.size() : first.start(), declared.isEmpty());
    }
    for (Declaration declaration : declared) {
      // Before a body, what looks like a variable is part of a head that a macro makes.
      if (!bodyFollows || declaration.kind() != Kind.VARIABLE) {
        addWithLinkage(declaration, isMainReading && !pending.hasOtherReadings());
      }
    }
  }

  /** A name that was declared static stays so, though a later declaration does not say it. */
  private void addWithLinkage(Declaration declaration, boolean isOnlyReading) {
    Branch madeStatic = statics.get(declaration.name());
    boolean inherits = madeStatic != null && madeStatic.isCurrent();
    if (declaration.isStatic() && isOnlyReading && !inherits) {
      statics.put(declaration.name(), source.branch());
    }
    found.add(
        new Declaration(
            declaration.kind(),
            declaration.name(),
            declaration.offset(),
            declaration.start(),
            inherits || declaration.isStatic(),
            wanted.declarators() ? declaration.declarator() : null));
  }

  private void settleOldStyle(boolean bodyFollows) {
    if (oldStyle != null) {
      for (Declaration declaration : oldStyle.settle(bodyFollows)) {
        addWithLinkage(declaration, true);
      }
      oldStyle = null;
    }
  }
}
