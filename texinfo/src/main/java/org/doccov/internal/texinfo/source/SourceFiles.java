package org.doccov.internal.texinfo.source;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.doccov.internal.texinfo.Manual;
import org.doccov.internal.texinfo.expand.CommandMark;
import org.doccov.internal.texinfo.expand.Expansion;
import org.doccov.internal.texinfo.expand.ExpansionTrace;
import org.doccov.internal.texinfo.expand.SourceMap;
import org.doccov.internal.texinfo.syntax.CommandRole;
import org.doccov.internal.texinfo.syntax.TexinfoCommands;
import org.doccov.internal.texinfo.syntax.TexinfoSyntax;
import org.doccov.spi.InputFile;
import org.doccov.spi.SourceText;
import org.jspecify.annotations.Nullable;

/** Gathers the files of some manuals, each once, for the checks and the fixers. */
public final class SourceFiles {
  private final Map<Path, SourceFile> files = new LinkedHashMap<>();

  private SourceFiles() {}

  /**
   * The files by their names, those for other output formats included. Leaves out the ones marked
   * {@code @c imprimatur-ignore}.
   */
  public static Map<String, SourceFile> of(List<Manual> manuals) {
    SourceFiles gathered = new SourceFiles();
    for (Manual manual : manuals) {
      gathered.add(manual);
      gathered.markExamples(manual.expansion());
    }
    Map<String, SourceFile> byName = new TreeMap<>();
    for (SourceFile file : gathered.files.values()) {
      if (!file.scan().ignored()) {
        byName.put(file.text().file().name(), file);
      }
    }
    return byName;
  }

  private void add(Manual manual) {
    ExpansionTrace trace = manual.expansion().trace();
    Deque<SourceText> waiting = new ArrayDeque<>(trace.files().values());
    Set<Path> seen = new HashSet<>(trace.files().keySet());
    while (!waiting.isEmpty()) {
      SourceText text = waiting.removeFirst();
      SourceFile file = files.get(text.file().path());
      if (file == null) {
        SourceScan scan = SourceScan.of(text.text());
        file = new SourceFile(text, scan, new ArrayList<>(), new BitSet(), trace.encoding());
        files.put(text.file().path(), file);
      }
      for (SourceScan.Use use : liveUses(file, trace)) {
        file.uses().add(use);
        InputFile included = use.command().equals("include") ? included(use, text, manual) : null;
        if (included != null && seen.add(included.path())) {
          waiting.add(manual.includes().read(included, trace.encoding()));
        }
      }
    }
  }

  private static List<SourceScan.Use> liveUses(SourceFile file, ExpansionTrace trace) {
    List<SourceScan.Use> live = new ArrayList<>();
    int deadUntil = 0;
    for (SourceScan.Use use : file.scan().uses()) {
      if (use.start() < deadUntil) {
        continue;
      }
      if (trace.neverHeld(file.text(), use.start())) {
        deadUntil = TexinfoSyntax.nestedBlockEnd(file.text().text(), use.start(), use.command());
      } else {
        live.add(use);
      }
    }
    return live;
  }

  private static @Nullable InputFile included(SourceScan.Use use, SourceText text, Manual manual) {
    int from = use.argumentStart();
    int to = Math.min(text.text().length(), from + TexinfoSyntax.SHOWN_CHARS);
    String name =
        text.text().substring(from, TexinfoSyntax.argumentEnd(text.text(), from, to)).strip();
    return manual.includes().find(name, text.file());
  }

  /** Finds the examples that a macro opens, and the files that are included within one. */
  private void markExamples(Expansion expansion) {
    int depth = 0;
    int start = 0;
    for (CommandMark mark : expansion.marks()) {
      if (mark.role() == CommandRole.PREFORMATTED && depth++ == 0) {
        start = mark.start();
      } else if (mark.role() == CommandRole.END
          && TexinfoCommands.roleOf(mark.name()) == CommandRole.PREFORMATTED
          && depth > 0
          && --depth == 0) {
        for (SourceMap.LineRange lines : expansion.origins().lines(start, mark.start())) {
          SourceFile file = files.get(lines.file().file().path());
          if (file != null) {
            file.codeLines().set(lines.first(), lines.last() + 1);
          }
        }
      }
    }
  }
}
