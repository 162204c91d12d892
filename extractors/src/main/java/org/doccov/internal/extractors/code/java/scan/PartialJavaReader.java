package org.doccov.internal.extractors.code.java.scan;

import java.util.BitSet;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.doccov.internal.extractors.code.java.model.JavaFile;
import org.doccov.spi.InputFile;
import org.doccov.spi.SourceText;

/** Reads a file, and hands the parser only what can matter. */
public final class PartialJavaReader implements JavaReader {
  private static final AtomicBoolean WARM = new AtomicBoolean();

  /** The launcher sets this property, and there the process ends with the run. */
  private static final String SET_BY_LAUNCHER = "doccov.findings";

  /** Lombok's annotations that add methods or constructors. */
  private static final Set<String> LOMBOK_GENERATORS =
      Set.of(
          "*",
          "Data",
          "Value",
          "Getter",
          "Setter",
          "With",
          "Builder",
          "SuperBuilder",
          "NoArgsConstructor",
          "AllArgsConstructor",
          "RequiredArgsConstructor");

  /**
   * Loads JavaParser on a spare core while files are being found, which saves a tenth of a run. Not
   * within another program, such as Maven: a run may end without reading any Java, and the thread
   * would outlive it.
   */
  @Override
  public void prepare() {
    if (System.getProperty(SET_BY_LAUNCHER) != null && !WARM.getAndSet(true)) {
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
  public JavaFile read(SourceText text, ParseScope parseScope) {
    return read(text.file(), JavaLexer.read(text), parseScope);
  }

  static JavaFile read(InputFile input, JavaTokens tokens, ParseScope parseScope) {
    JavaFile file = newFile(input, tokens, parseScope);
    BitSet marks = new BitSet();
    for (int i = 0; parseScope.searchesCode() && i < tokens.count(); i++) {
      marks.set(i, parseScope.isMark(tokens, i));
    }
    if (parseScope.searchesCode() && marks.isEmpty()) {
      noteTypes(tokens, file);
      return file;
    }
    ReducedSource reduced = SourceReducer.reduce(tokens, parseScope, marks);
    try {
      new JavaModelBuilder(file, parseScope, position -> reduced.lineAt(position.column - 1))
          .build(JavaParserRunner.parse(reduced, tokens));
    } catch (StackOverflowError e) {
      throw tokens.malformed(
          reduced.lineOfDeepestCode(), "an expression or a type is nested too deeply");
    } catch (OutOfMemoryError e) {
      throw tokens.malformed(
          1, "it is too large for the memory that Java has (-Xmx in DOCCOV_OPTS)");
    }
    return file;
  }

  /** A file with what its tokens alone tell. */
  static JavaFile newFile(InputFile input, JavaTokens tokens, ParseScope parseScope) {
    JavaFile file = new JavaFile(input, tokens.ignores());
    for (int at = 0; at < tokens.count() && tokens.kind(at) != '{'; at++) {
      if (tokens.is(at, "lombok") && tokens.is(at - 1, "import") && file.lombokImportLine == 0) {
        int last = tokens.lastOfName(at);
        boolean all = tokens.kind(last + 1) == '.';
        file.lombokImportLine =
            LOMBOK_GENERATORS.contains(all ? "*" : tokens.text(last)) ? tokens.line(at) : 0;
      }
    }
    for (int at = 0; parseScope instanceof ParseScope.Annotated && at < tokens.count(); at++) {
      if (tokens.startsAnnotation(at)) {
        file.annotationNames.add(tokens.annotationName(at));
      }
    }
    return file;
  }

  /** Notes the file's types, since another file may need a constant from one. */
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
