package org.doccov.internal.texinfo;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.doccov.internal.run.RulesSection;
import org.doccov.internal.run.SectionOptions;
import org.doccov.internal.run.Workspace;
import org.doccov.spi.Key;
import org.doccov.spi.Options;
import org.doccov.spi.Source;

/** The {@code texinfo} section of a rules file. */
public final class TexinfoSection implements RulesSection {
  public static final String NAME = "texinfo";

  private static final Key<List<String>> INCLUDE =
      Key.texts("include", "Folders searched for included files, as makeinfo -I.");
  private static final Key<List<String>> PREPEND =
      Key.texts("prepend", "Folders searched first, as makeinfo -P.");
  private static final Key<Map<String, String>> SET =
      Key.map("set", "Flags and their values, as makeinfo -D.");
  private static final Key<List<String>> CLEAR =
      Key.texts("clear", "Flags to clear, as makeinfo -U.");
  private static final Key<List<String>> OPTIONAL_INCLUDES =
      Key.texts("optional-includes", "Globs of generated files that may be absent.");
  private static final List<Key<?>> KEYS = List.of(INCLUDE, PREPEND, SET, CLEAR, OPTIONAL_INCLUDES);

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "How Texinfo manuals are read.";
  }

  @Override
  public String example() {
    return "{include: [doc]}";
  }

  @Override
  public List<Key<?>> keys() {
    return KEYS;
  }

  /** The manuals of a source's run. */
  public static Manuals manuals(Source source) {
    return manuals(source.service(Workspace.class));
  }

  public static Manuals manuals(Workspace workspace) {
    Options options = workspace.service(SectionOptions.class).of(NAME);
    if (options == null) {
      return new Manuals(workspace, TexinfoSettings.DEFAULT);
    }
    return new Manuals(
        workspace,
        new TexinfoSettings(
            withSlashes(options.get(PREPEND)),
            withSlashes(options.get(INCLUDE)),
            options.get(SET),
            options.get(CLEAR),
            withSlashes(options.get(OPTIONAL_INCLUDES))));
  }

  private static List<String> withSlashes(List<String> paths) {
    List<String> portable = new ArrayList<>();
    for (String path : paths) {
      portable.add(path.replace('\\', '/'));
    }
    return portable;
  }
}
