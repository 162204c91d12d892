package org.doccov.internal.extractors.code.c.scan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.doccov.api.DoccovException;
import org.doccov.internal.extractors.code.c.includes.IncludeLine;
import org.doccov.internal.run.Workspace;
import org.doccov.spi.InputFile;
import org.doccov.spi.Source;
import org.jspecify.annotations.Nullable;

/** A file of the project that others include. There is one object a file, read once a run. */
public final class HeaderFile {
  private final InputFile file;
  private final ProjectHeaders project;
  private volatile @Nullable List<HeaderInclude> includes;
  private volatile @Nullable Set<String> calledAtFileScope;

  HeaderFile(InputFile file, ProjectHeaders project) {
    this.file = file;
    this.project = project;
  }

  public InputFile file() {
    return file;
  }

  public CText read() {
    // Not kept for the run, as a large project has megabytes of headers.
    Source source = project.source();
    return new CText(source.service(Workspace.class).readAndForget(file, source.encoding(), null));
  }

  /**
   * Puts the file's macros into the project's index, unless they are there. Returns its includes.
   */
  List<HeaderInclude> load() {
    List<HeaderInclude> known = includes;
    return known != null ? known : loadOnce(null);
  }

  private synchronized List<HeaderInclude> loadOnce(@Nullable CText alreadyRead) {
    List<HeaderInclude> known = includes;
    if (known == null) {
      try {
        CPreprocessor header =
            CPreprocessor.afterDirectivesOf(
                alreadyRead != null ? alreadyRead : read(), project.predefined());
        project.macros().add(this, CMacro.detached(header.macrosAtEnd(), file.name()));
        known = new ArrayList<>();
        for (IncludeLine line : header.includeLines()) {
          if (!line.name().isEmpty() && !line.namesSystemHeader()) {
            known.add(new HeaderInclude(file, line));
          }
        }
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
        CText text = read();
        names = findCalls(new CLexer(text));
        // Its macros are asked for next, as a rule.
        loadOnce(text);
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
