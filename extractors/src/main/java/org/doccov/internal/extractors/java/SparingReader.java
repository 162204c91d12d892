package org.doccov.internal.extractors.java;

import java.util.BitSet;
import java.util.concurrent.atomic.AtomicBoolean;
import org.doccov.spi.SourceText;

/** Reads a file, and hands the parser only what can matter. */
final class SparingReader implements JavaReader {
  private static final AtomicBoolean WARM = new AtomicBoolean();

  /** Starts JavaParser on a spare core while files are being found: it takes a tenth of a run. */
  @Override
  public void prepare() {
    if (!WARM.getAndSet(true)) {
      Thread thread =
          new Thread(
              () -> Syntax.tryToParse("package a;class A extends B<C>{int d;public E f(G h){}}"));
      thread.setDaemon(true);
      thread.start();
    }
  }

  @Override
  public JavaFile read(SourceText text, Needs needs) {
    Tokens tokens = Lexer.read(text);
    JavaFile file = new JavaFile(text.file(), tokens.ignores());
    BitSet marks = needs.marks(tokens);
    if (needs.onlyMarks() && marks.isEmpty()) {
      noteTypes(tokens, file);
      return file;
    }
    ThinText thin = Thinner.thin(tokens, needs, marks);
    try {
      new Outliner(file, needs, position -> thin.lineAt(position.column - 1))
          .outline(Syntax.parse(thin, tokens));
    } catch (StackOverflowError e) {
      throw tokens.malformed(
          thin.lineOfDeepestCode(), "an expression or a type is nested too deeply");
    } catch (OutOfMemoryError e) {
      throw tokens.malformed(
          1, "it is too large for the memory that Java has (-Xmx in DOCCOV_OPTS)");
    }
    return file;
  }

  /** Another file may yet need a constant from this one. */
  private static void noteTypes(Tokens tokens, JavaFile file) {
    for (int at = 0; at < tokens.count(); at = tokens.skip(at)) {
      if (tokens.is(at, "package") && tokens.kind(at + 1) == Tokens.WORD) {
        StringBuilder name = new StringBuilder();
        for (int last = tokens.lastOfName(at + 1); at < last; ) {
          tokens.appendTo(name, ++at);
        }
        file.packageName = name.toString();
      } else if (tokens.startsType(at)) {
        file.typeNames.add(tokens.text(at + 1));
      }
    }
  }
}
