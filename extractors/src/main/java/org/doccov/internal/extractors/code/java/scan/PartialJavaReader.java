package org.doccov.internal.extractors.code.java.scan;

import java.util.BitSet;
import java.util.concurrent.atomic.AtomicBoolean;
import org.doccov.internal.extractors.code.java.model.JavaFile;
import org.doccov.spi.SourceText;

/** Reads a file, and hands the parser only what can matter. */
public final class PartialJavaReader implements JavaReader {
  private static final AtomicBoolean WARM = new AtomicBoolean();

  /** Starts JavaParser on a spare core while files are being found: it takes a tenth of a run. */
  @Override
  public void prepare() {
    if (!WARM.getAndSet(true)) {
      Thread thread =
          new Thread(
              () ->
                  JavaParserRunner.tryToParse(
                      "package a;class A extends B<C>{int d;public E f(G h){}}"));
      thread.setDaemon(true);
      thread.start();
    }
  }

  @Override
  public JavaFile read(SourceText text, ParseScope needs) {
    JavaTokens tokens = JavaLexer.read(text);
    JavaFile file = new JavaFile(text.file(), tokens.ignores());
    BitSet marks = needs.marks(tokens);
    if (needs.onlyMarks() && marks.isEmpty()) {
      noteTypes(tokens, file);
      return file;
    }
    ReducedSource thin = SourceReducer.thin(tokens, needs, marks);
    try {
      new JavaModelBuilder(file, needs, position -> thin.lineAt(position.column - 1))
          .outline(JavaParserRunner.parse(thin, tokens));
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
  private static void noteTypes(JavaTokens tokens, JavaFile file) {
    for (int at = 0; at < tokens.count(); at = tokens.skip(at)) {
      if (tokens.is(at, "package") && tokens.kind(at + 1) == JavaTokens.WORD) {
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
