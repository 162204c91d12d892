package org.doccov.internal.extractors.code.c.scan;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.doccov.api.DoccovException;
import org.doccov.internal.extractors.code.c.includes.IncludeLine;
import org.doccov.spi.InputFile;
import org.jspecify.annotations.Nullable;

/** A file of the project that others include. There is one object a file, read once a run. */
public final class HeaderFile {
  private final InputFile file;
  private final ProjectHeaders project;
  private volatile @Nullable List<IncludeLine> includes;
  private volatile @Nullable Set<String> calledAtFileScope;

  HeaderFile(InputFile file, ProjectHeaders project) {
    this.file = file;
    this.project = project;
  }

  public InputFile file() {
    return file;
  }

  public CText read() {
    return new CText(project.source().read(file));
  }

  /**
   * Puts the file's macros into the project's index, unless they are there. Returns its includes.
   */
  List<IncludeLine> load() {
    List<IncludeLine> known = includes;
    return known != null ? known : loadOnce();
  }

  private synchronized List<IncludeLine> loadOnce() {
    List<IncludeLine> known = includes;
    if (known == null) {
      try {
        CPreprocessor header = CPreprocessor.afterDirectivesOf(read(), project.predefined());
        project.macros().add(this, header.macrosAtEnd());
        known = header.includeLines();
      } catch (DoccovException unreadable) {
        // Like a header that is absent: each use of one of its macros gives a warning.
        known = List.of();
      }
      includes = known;
    }
    return known;
  }

  /** The names that start a line outside all brackets and have arguments, as X-macro rows do. */
  Set<String> calledAtFileScope() {
    Set<String> names = calledAtFileScope;
    if (names == null) {
      try {
        names = findCalls(new CLexer(read()));
      } catch (DoccovException unreadable) {
        names = Set.of();
      }
      calledAtFileScope = names;
    }
    return names;
  }

  private static Set<String> findCalls(CLexer lexer) {
    Set<String> names = new HashSet<>();
    CToken previous = CToken.mark(CToken.Kind.END, 0);
    int depth = 0;
    for (CToken token = lexer.next();
        token.kind() != CToken.Kind.END;
        token = depth == 0 ? lexer.next() : lexer.nextBraceOrDirective()) {
      if (token.kind() == CToken.Kind.DIRECTIVE) {
        lexer.skipLine();
      } else if (token.is('(') && previous.isName() && previous.startsLine()) {
        names.add(previous.text());
      }
      depth = Math.max(0, depth + (token.is('{') ? 1 : token.is('}') ? -1 : 0));
      previous = token;
    }
    return names;
  }
}
