package org.doccov.internal.extractors.docs.man;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.doccov.api.Location;
import org.doccov.internal.extractors.docs.outline.DocumentIncludes;
import org.doccov.internal.extractors.docs.outline.Outline;
import org.doccov.internal.extractors.docs.outline.UnbuiltDiscovery;
import org.doccov.internal.run.WorkBudget;
import org.doccov.spi.InputFile;
import org.doccov.spi.Source;
import org.doccov.spi.SourceText;

/** The files of one page. */
final class RoffFiles {
  private final Source source;
  private final Outline outline;
  private final DocumentIncludes includes;
  private final Consumer<SourceText> reader;
  private final Deque<InputFile> open = new ArrayDeque<>();

  RoffFiles(Source source, Outline outline, WorkBudget budget, Consumer<SourceText> reader) {
    this.source = source;
    this.outline = outline;
    this.includes = new DocumentIncludes(source, budget);
    this.reader = reader;
  }

  void read(SourceText file) {
    open.push(file.file());
    reader.accept(file);
    open.pop();
  }

  /**
   * Takes {@code .so}, or a request whose file may be absent: {@code .mso} often names groff's own.
   */
  void include(String request, String name, Location where) {
    // ".so man3/x.3" starts at the manual's root, which lies above the page.
    List<Path> folders = includes.foldersAbove(open.element());
    SourceText file = includes.find(name, folders, open.size(), where);
    if (file == null) {
      // In a source tree, the pages of all sections often share one folder.
      String base = name.substring(name.lastIndexOf('/') + 1);
      file = includes.find(base, folders.subList(0, 1), open.size(), where);
      file = file != null && open.contains(file.file()) ? null : file;
    }
    if (file != null) {
      read(file);
    } else if (request.equals("so")
        && !UnbuiltDiscovery.excuses(source, outline, open.getLast(), name)) {
      includes.reportMissing(name, where, "correct the path after .so");
    } else if (request.equals("mso") && !includes.isOptional(name)) {
      new UnreadRoff(source, outline).absentMacros(name, where);
    }
  }
}
