package org.doccov.internal.texinfo.editorial;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.doccov.api.Location;
import org.doccov.internal.texinfo.Manual;
import org.doccov.internal.texinfo.expand.ExpansionTrace;
import org.doccov.internal.texinfo.source.SourceFile;
import org.doccov.internal.texinfo.source.SourceScan;
import org.doccov.internal.texinfo.syntax.CommandRole;
import org.doccov.internal.texinfo.syntax.TexinfoCommands;
import org.doccov.internal.texinfo.syntax.TexinfoSyntax;

/**
 * A use of one of Imprimatur's macros.
 *
 * @param node the last node above it in its own file
 */
record EditorialAnnotation(String command, String argument, Location location, String node) {

  /** Ordered by place. What a macro of the manual's own makes is placed at the call. */
  static List<EditorialAnnotation> in(List<Manual> manuals, Map<String, SourceFile> files) {
    Map<String, EditorialAnnotation> found = new LinkedHashMap<>();
    for (SourceFile file : files.values()) {
      for (SourceScan.Use use : file.uses()) {
        CommandRole role = TexinfoCommands.roleOf(use.command());
        if (role == CommandRole.NOTE || role == CommandRole.DANGLING_REFERENCE) {
          String argument =
              !use.command().startsWith("FIXME")
                  ? ""
                  : TexinfoSyntax.firstLineOfArgument(file.text().text(), use.argumentStart());
          Location where = file.text().locationAt(use.start());
          found.put(
              where + ":" + use.start(),
              new EditorialAnnotation(use.command(), argument, where, use.node()));
        }
      }
    }
    for (Manual manual : manuals) {
      for (ExpansionTrace.Annotation made : manual.expansion().trace().annotations()) {
        if (made.indirect() && files.containsKey(made.location().file())) {
          found.put(
              made.location() + " " + made.command() + " " + made.argument(),
              new EditorialAnnotation(made.command(), made.argument(), made.location(), ""));
        }
      }
    }
    List<EditorialAnnotation> annotations = new ArrayList<>(found.values());
    annotations.sort(Comparator.comparing(EditorialAnnotation::location));
    return annotations;
  }

  /** The check that reports it. */
  String check() {
    return switch (command) {
      case "FIXME" -> "fixmes";
      case "WRITEME" -> "writemes";
      case "UNREVISED" -> "unrevised";
      default -> "refs";
    };
  }

  String message() {
    return command.startsWith("FIXME") && !argument.isEmpty() ? argument : "@" + command;
  }
}
