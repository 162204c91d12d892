package org.doccov.internal.texinfo.expand;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.doccov.api.Location;
import org.doccov.internal.files.IncludeResolver;
import org.doccov.internal.run.Workspace;
import org.doccov.spi.InputFile;
import org.doccov.spi.SourceText;
import org.jspecify.annotations.Nullable;

/** Finds and reads the files that one manual includes. */
public final class ManualIncludes {
  public static final String RENDITION = "rendition.texi";
  private static final String OWN_RENDITION = "/org/doccov/internal/texinfo/" + RENDITION;

  private final Workspace workspace;
  private final List<Path> folders;
  private final IncludeResolver resolver;
  private final @Nullable Charset forced;

  /**
   * Searches some folders in their order, and then the folder of the including file.
   *
   * @param optional globs of the files that may be absent
   * @param forced the encoding that the user gave
   */
  public ManualIncludes(
      Workspace workspace, List<Path> folders, List<String> optional, @Nullable Charset forced) {
    this.workspace = workspace;
    this.folders = folders;
    this.resolver = new IncludeResolver(workspace.root(), optional);
    this.forced = forced;
  }

  public @Nullable InputFile find(String name, InputFile includer) {
    List<Path> searched = new ArrayList<>(folders);
    searched.add(includer.path().resolveSibling(""));
    return resolver.find(name, searched);
  }

  /** Whether the rules let this file be absent. */
  public boolean isOptional(String name) {
    return resolver.isOptional(name);
  }

  /** Reads a file; {@code declared} is the manual's {@code @documentencoding}. */
  public SourceText read(InputFile file, @Nullable Charset declared) {
    // UTF-8 is tried first anyway; leaving it out shares the text with the other readers of the
    // file.
    return workspace.read(file, forced, UTF_8.equals(declared) ? null : declared);
  }

  /** What stands in for a file that was not found: doccov's own rendition.texi, or nothing. */
  @Nullable SourceText substitute(String name, Location where) {
    String baseName = name.substring(name.lastIndexOf('/') + 1);
    if (baseName.equals(RENDITION)) {
      return new SourceText(workspace.file(RENDITION), ownRendition());
    }
    if (!isAutomakeVersion(name)) {
      resolver.requireOptional(name, where, () -> notFound(name));
    }
    return null;
  }

  /** Automake writes these files, which only set the version and the date. */
  public static boolean isAutomakeVersion(String name) {
    return name.startsWith("version", name.lastIndexOf('/') + 1) && name.endsWith(".texi");
  }

  private String notFound(String name) {
    if (name.isEmpty()) {
      return "@include names no file; add the name";
    } else if (name.contains("@value{")) {
      return "cannot include '"
          + name
          + "', as its flag is not set; give the value with -D, or under 'texinfo: set' in the rules";
    }
    Set<String> searched = new LinkedHashSet<>();
    for (Path folder : folders) {
      String shown = workspace.file(folder).name();
      searched.add(shown.isEmpty() ? "." : shown);
    }
    return "cannot find the included file '"
        + name
        + "' in "
        + String.join(", ", searched)
        + "; add its folder with -I or 'texinfo: include', or, if a build generates it, name it"
        + " with --optional-include or 'texinfo: optional-includes'";
  }

  /**
   * The macros that stand in for Imprimatur's own, where a manual includes them and has no copy.
   */
  public static String ownRendition() {
    try (InputStream in = ManualIncludes.class.getResourceAsStream(OWN_RENDITION)) {
      return new String(requireNonNull(in, OWN_RENDITION).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
