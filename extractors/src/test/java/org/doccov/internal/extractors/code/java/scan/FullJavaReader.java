package org.doccov.internal.extractors.code.java.scan;

import com.github.javaparser.ParseResult;
import com.github.javaparser.ast.CompilationUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.doccov.api.DoccovException;
import org.doccov.internal.extractors.code.java.model.JavaFile;
import org.doccov.spi.SourceText;

/** Hands JavaParser the whole file, as the reference that a partial parse must agree with. */
public final class FullJavaReader implements JavaReader {
  private final Map<String, ParseResult<CompilationUnit>> trees = new ConcurrentHashMap<>();

  @Override
  public JavaFile read(SourceText text, ParseScope parseScope) {
    String java = JavaEscapes.unicode(text.text());
    var parsed = trees.computeIfAbsent(java, JavaParserRunner::tryToParse);
    if (!parsed.isSuccessful()) {
      throw new DoccovException(
          text.file().name() + ": " + parsed.getProblem(0).getVerboseMessage());
    }
    // JavaParser counts an escaped line break as a line.
    List<Integer> lines = new ArrayList<>(List.of(0, 1));
    for (int i = 0; i < java.length(); i++) {
      char c = java.charAt(i);
      if (c == '\n' || (c == '\r' && !java.startsWith("\n", i + 1))) {
        lines.add(lines.get(lines.size() - 1) + (c == '\n' ? 1 : 0));
      }
    }
    JavaFile file = PartialJavaReader.newFile(text.file(), JavaLexer.read(text), parseScope);
    new JavaModelBuilder(file, parseScope, position -> lines.get(position.line))
        .build(parsed.getResult().orElseThrow());
    return file;
  }
}
