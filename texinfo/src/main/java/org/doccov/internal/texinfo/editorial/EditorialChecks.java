package org.doccov.internal.texinfo.editorial;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.doccov.api.EditorialFinding;
import org.doccov.api.Location;
import org.doccov.internal.texinfo.Manual;
import org.doccov.internal.texinfo.Manuals;
import org.doccov.internal.texinfo.source.SentenceGaps;
import org.doccov.internal.texinfo.source.SourceFile;
import org.doccov.internal.texinfo.source.SourceFiles;
import org.doccov.internal.texinfo.source.TextZone;
import org.doccov.internal.texinfo.syntax.TexinfoSyntax;
import org.doccov.spi.InputFile;

/** Runs the editorial checks. */
public final class EditorialChecks {

  /** How far before a gap a message quotes, so that it fits one line. */
  private static final int CONTEXT_CHARS = 30;

  private final EditorialSettings settings;
  private final List<Manual> manuals;
  private final Map<String, SourceFile> files;
  private final List<EditorialAnnotation> annotations;
  private final List<EditorialFinding> findings = new ArrayList<>();

  private EditorialChecks(List<Manual> manuals, EditorialSettings settings) {
    this.settings = settings;
    this.manuals = manuals;
    this.files = SourceFiles.of(manuals);
    this.annotations = EditorialAnnotation.in(manuals, files);
  }

  /** The findings, each once, ordered by check and then by place. */
  public static List<EditorialFinding> check(
      Manuals manuals, List<InputFile> files, EditorialSettings settings) {
    String rendition = settings.rendition();
    Manuals reader =
        rendition == null
            ? manuals
            : new Manuals(manuals.workspace(), manuals.settings().withFlag(rendition));
    EditorialChecks editorial = new EditorialChecks(reader.readAll(files, null), settings);
    for (String check : EditorialSettings.CHECKS) {
      if (settings.runs(check)) {
        editorial.run(check);
      }
    }
    return editorial.findings;
  }

  private void run(String check) {
    switch (check) {
      case "format" -> files.values().forEach(this::tabs);
      case "sentence-spacing" -> files.values().forEach(this::sentenceSpacing);
      case "empty-nodes" ->
          EmptyNodes.find(manuals, files.keySet(), annotations)
              .forEach((where, message) -> add(check, message, where));
      default -> {
        for (EditorialAnnotation annotation : annotations) {
          if (annotation.check().equals(check)) {
            add(check, annotation.message(), annotation.location());
          }
        }
      }
    }
  }

  private void tabs(SourceFile file) {
    String text = file.text().text();
    int at = text.indexOf('\t');
    while (at >= 0) {
      TextZone zone = file.scan().zone(at);
      if (zone == TextZone.PROSE || zone == TextZone.CODE) {
        add(
            "format",
            "tab character ('doccov fix untabify' replaces it)",
            file.text().locationAt(at));
        at = TexinfoSyntax.lineEnd(text, at);
      }
      at = text.indexOf('\t', at + 1);
    }
  }

  private void sentenceSpacing(SourceFile file) {
    String text = file.text().text();
    int lastLine = 0;
    for (SentenceGaps.Gap gap :
        SentenceGaps.wrong(file.scan(), file.codeLines(), settings.frenchSpacing())) {
      if (gap.line() == lastLine) {
        continue;
      }
      lastLine = gap.line();
      int from = gap.start();
      while (from > Math.max(0, gap.start() - CONTEXT_CHARS)
          && !TexinfoSyntax.isSpace(text.charAt(from - 1))) {
        from--;
      }
      add(
          "sentence-spacing",
          (settings.frenchSpacing() ? "more than one space" : "only one space")
              + " after \""
              + text.substring(from, gap.start())
              + "\"",
          file.text().locationAt(gap.start()));
    }
  }

  private void add(String check, String message, Location where) {
    findings.add(
        new EditorialFinding(check, settings.severity(check), message, where, heading(check)));
  }

  /** Imprimatur's headings, on which scripts may rely. */
  private String heading(String check) {
    return switch (check) {
      case "format" -> "Sources contain tabs; run make imprimatur-untabify";
      case "sentence-spacing" ->
          "Sources contain "
              + (settings.frenchSpacing() ? "double" : "single")
              + "-space sentence separators.\nRun make imprimatur-fix-sentence-spacing to fix.";
      case "refs" -> "Unresolved cross-references:";
      case "fixmes" -> "Unresolved FIXMEs:";
      case "writemes", "empty-nodes" -> "Empty nodes:";
      case "unrevised" -> "Unrevised nodes:";
      default -> throw new IllegalArgumentException(check);
    };
  }
}
