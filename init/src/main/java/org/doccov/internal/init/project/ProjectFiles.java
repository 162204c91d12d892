package org.doccov.internal.init.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.doccov.api.DoccovException;
import org.doccov.internal.files.Glob;
import org.doccov.internal.run.Parallel;
import org.doccov.internal.run.Workspace;
import org.doccov.spi.SourceText;
import org.jspecify.annotations.Nullable;

/** The files that are a project's own, as paths from its root. */
public final class ProjectFiles {
  /** Enough to tell a file's format. */
  private static final int HEAD_BYTES = 16 << 10;

  /** The longest manuals in one file have about half of this. */
  private static final int LARGEST_BY_HAND = 2 << 20;

  private static final Pattern SCRIPT =
      Pattern.compile(
          ".*\\.(sh|bash|bat|cmd|ps1|pl|pm|rb|lua|scm|tcl|awk|jq|m4|ac|kt|scala|groovy|cs|swift|l|lex|y|rl|re|i|gperf|opt)(\\.in)?");

  private @Nullable List<String> scripts;
  private final Workspace workspace;
  private final NavigableSet<String> files = new TreeSet<>();
  private final NavigableMap<String, String> leftOut = new TreeMap<>();

  public ProjectFiles(Workspace workspace) {
    this.workspace = workspace;
    List<Folder> level =
        List.of(new Folder("", GitIgnore.NONE.with("", text(".git/info/exclude"))));
    while (!level.isEmpty()) {
      level = Parallel.map(level, this::list).stream().flatMap(List::stream).toList();
    }
  }

  private record Folder(String path, GitIgnore inherited) {}

  public NavigableSet<String> all() {
    return files;
  }

  /** The files beneath a folder, which is empty or ends in a slash. */
  public SortedSet<String> beneath(String folder) {
    return files.subSet(folder, folder + Character.MAX_VALUE);
  }

  /**
   * The files, and the folders with a final slash, that are not the project's own; each with the
   * reason.
   */
  public NavigableMap<String, String> leftOut() {
    return leftOut;
  }

  /** The scripts, grammars and code in languages that may have no reader. */
  public synchronized List<String> scripts() {
    if (scripts == null) {
      scripts =
          files.stream()
              .filter(
                  file ->
                      SCRIPT.matcher(nameOf(file)).matches()
                          || (nameOf(file).matches("[a-z][\\w-]*") && head(file).startsWith("#!")))
              .toList();
    }
    return scripts;
  }

  /** The name of the top folder. */
  public String name() {
    return Objects.toString(workspace.root().getFileName(), "");
  }

  /** The text of a file; empty if it cannot be read, since this serves only for guessing. */
  public String text(String file) {
    try {
      return sourceText(file).text();
    } catch (DoccovException unreadable) {
      return "";
    }
  }

  /** The same, but empty also for data and for what a tool made, which only repeats its source. */
  public String handWrittenText(String file) {
    String text =
        new File(workspace.root().toFile(), file).length() > LARGEST_BY_HAND ? "" : text(file);
    return text.indexOf('\0') >= 0 || FileRoles.isGenerated(text) ? "" : text;
  }

  public SourceText sourceText(String file) {
    return workspace.readAndForget(workspace.file(file), null, null);
  }

  /** The start of a file's text. */
  public String head(String file) {
    File stored = new File(workspace.root().toFile(), file);
    if (stored.length() <= HEAD_BYTES || file.endsWith(".gz")) {
      return text(file);
    }
    try (InputStream in = Files.newInputStream(stored.toPath())) {
      return new String(in.readNBytes(HEAD_BYTES), UTF_8)
          .replace("\r\n", "\n")
          .replace("\uFEFF", "");
    } catch (IOException | InvalidPathException unreadable) {
      return "";
    }
  }

  /** Empty, or ending in a slash. */
  public static String folderOf(String file) {
    return file.substring(0, file.lastIndexOf('/') + 1);
  }

  /** The folder and the extension, which the files of one sort share. */
  public static String placeOf(String file) {
    return folderOf(file) + extensionOf(file);
  }

  public static boolean isPublicHeader(String file) {
    return file.startsWith("include/") || file.contains("/include/");
  }

  /** The topmost folder of a file, with its slash; empty if it has none. */
  public static String moduleOf(String file) {
    return file.substring(0, file.indexOf('/') + 1);
  }

  public static String nameOf(String file) {
    return file.substring(file.lastIndexOf('/') + 1);
  }

  /** A file's name up to its first dot. */
  public static String stemOf(String file) {
    String name = nameOf(file);
    return name.indexOf('.') < 0 ? name : name.substring(0, name.indexOf('.'));
  }

  /**
   * A file's stem, without the word that marks it as a subcommand's: {@code Send} for {@code
   * SendCommand.java}.
   */
  public static String commandOf(String file) {
    return stemOf(file).replaceFirst("(?<=\\w)(Command|Cmd)$|^cmd[-_](?=\\w)", "");
  }

  /** With its dot, and with a final {@code .in}; the whole name if it has none. */
  public static String extensionOf(String file) {
    String name = nameOf(file);
    return name.substring(
        Math.max(
            0,
            name.lastIndexOf(
                '.', name.length() - (name.endsWith(".in") ? ".in".length() + 1 : 1))));
  }

  /** Returns the folders to go on with. */
  private List<Folder> list(Folder folder) {
    File directory = new File(workspace.root().toFile(), folder.path());
    List<String> names = List.of(Objects.requireNonNullElse(directory.list(), new String[0]));
    GitIgnore ignore =
        names.contains(".gitignore")
            ? folder.inherited().with(folder.path(), text(folder.path() + ".gitignore"))
            : folder.inherited();
    List<Folder> next = new ArrayList<>();
    for (String name : names) {
      File entry = new File(directory, name);
      String path = folder.path() + Glob.composed(name);
      boolean isFolder = entry.isDirectory();
      if (name.startsWith(".") || !(isFolder || entry.isFile())) {
        continue;
      }
      String reason =
          (ignore.ignores(path, isFolder) && !mayBeTracked(path, names, ignore))
                  || Files.isSymbolicLink(entry.toPath())
                  || (!isFolder && name.endsWith(".html") && FileRoles.isBuiltPage(head(path)))
              ? FileRoles.BUILT
              : isFolder ? FileRoles.ofFolder(entry, path, names) : FileRoles.ofFile(path);
      if (reason == null && isFolder) {
        next.add(new Folder(path + "/", ignore));
      } else {
        add(isFolder ? path + "/" : path, reason);
      }
    }
    return next;
  }

  /**
   * A public header that a build once made stays in .gitignore after it has been checked in. Its
   * template is gone then.
   */
  private static boolean mayBeTracked(String path, List<String> siblings, GitIgnore ignore) {
    boolean isNamed = !ignore.ignores(folderOf(path) + "x" + nameOf(path), false);
    return isPublicHeader(path)
        && path.endsWith(".h")
        && isNamed
        && siblings.stream().noneMatch(name -> name.startsWith(nameOf(path) + "."));
  }

  private synchronized void add(String path, @Nullable String reason) {
    if (reason == null) {
      files.add(path);
    } else {
      leftOut.put(path, reason);
    }
  }
}
