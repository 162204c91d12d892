package org.doccov.internal.texinfo.fix;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.doccov.api.DoccovException;
import org.doccov.api.Problem;
import org.doccov.internal.files.AtomicFiles;
import org.doccov.internal.files.FileErrors;
import org.doccov.internal.texinfo.Manual;
import org.doccov.internal.texinfo.Manuals;
import org.doccov.internal.texinfo.source.SentenceGaps;
import org.doccov.internal.texinfo.source.SourceFile;
import org.doccov.internal.texinfo.source.SourceFiles;
import org.doccov.internal.texinfo.source.SourceScan;
import org.doccov.internal.text.Spelling;
import org.doccov.spi.InputFile;

/** The edits that one fixer makes to some manuals. Nothing is written before {@link #save}. */
public final class FixPlan {
  public static final List<String> FIXERS =
      List.of("untabify", "sentence-spacing", "master-menu", "final");

  private final Map<String, SourceFile> sources;

  /** By real path, since links may give one file several names. */
  private final Map<Path, EditedFile> edited = new LinkedHashMap<>();

  private FixPlan(Map<String, SourceFile> sources) {
    this.sources = sources;
  }

  /** Runs one of {@link #FIXERS} on some manuals and the files that they include. */
  public static FixPlan plan(String fixer, Manuals reader, List<InputFile> files, boolean french) {
    if (!FIXERS.contains(fixer)) {
      throw new DoccovException(
          "there is no fixer '"
              + fixer
              + "'; choose from "
              + String.join(", ", FIXERS)
              + Spelling.didYouMean(fixer, FIXERS));
    }
    List<Manual> manuals = reader.readAll(files, null);
    FixPlan fix = new FixPlan(SourceFiles.of(manuals));
    if ((fixer.equals("master-menu") || fixer.equals("final")) && !fix.masterMenus(manuals)) {
      Problem noTop =
          Problem.in(
              files.get(0).name(),
              "there is no Top node to hold a master menu; name the manual's main file");
      if (fixer.equals("master-menu")) {
        throw new DoccovException(noTop);
      }
      reader.workspace().warn(noTop);
    }
    for (SourceFile source : fix.sources.values()) {
      if (fixer.equals("sentence-spacing")) {
        EditedFile file = fix.open(source);
        file.setText(respace(file.text(), source.codeLines(), french));
      } else if (!fixer.equals("master-menu")) {
        EditedFile file = fix.open(source);
        file.setText(Untabifier.expand(file.text()));
      }
    }
    fix.edited.values().removeIf(file -> !file.changed());
    return fix;
  }

  /** False if no manual has a Top node. */
  private boolean masterMenus(List<Manual> manuals) {
    boolean anyTop = false;
    Set<EditedFile> done = new HashSet<>();
    for (Manual manual : manuals) {
      MasterMenu.Edit edit = MasterMenu.of(manual);
      anyTop |= edit != null;
      SourceFile source = edit == null ? null : sources.get(edit.file().file().name());
      if (edit != null && source != null && done.add(open(source))) {
        open(source).splice(edit.from(), edit.to(), edit.lines());
      }
    }
    return anyTop;
  }

  private static String respace(String text, BitSet codeLines, boolean french) {
    StringBuilder fixed = new StringBuilder();
    int done = 0;
    for (SentenceGaps.Gap gap : SentenceGaps.wrong(SourceScan.of(text), codeLines, french)) {
      fixed.append(text, done, gap.start()).append(french ? " " : "  ");
      done = gap.end();
    }
    return fixed.append(text, done, text.length()).toString();
  }

  private EditedFile open(SourceFile source) {
    InputFile file = source.text().file();
    try {
      return edited.computeIfAbsent(
          file.path().toRealPath(), path -> new EditedFile(file, source.inheritedEncoding()));
    } catch (IOException failure) {
      throw new DoccovException(
          Problem.in(
              file.name(),
              "cannot read this file: " + FileErrors.reason(failure) + "; check its path"));
    }
  }

  /** The lines of a unified diff, safe to print. */
  public List<String> diff() {
    List<String> lines = new ArrayList<>();
    for (EditedFile file : edited.values()) {
      lines.addAll(file.diff());
    }
    return lines;
  }

  /** Replaces all the files that changed, or none; returns their names. */
  public List<String> save() {
    Map<Path, byte[]> contents = new LinkedHashMap<>();
    List<String> names = new ArrayList<>();
    for (EditedFile file : edited.values()) {
      contents.put(file.file().path(), file.encode());
      names.add(file.file().name());
    }
    AtomicFiles.writeAll(contents);
    return names;
  }
}
