package org.doccov.internal.extractors.code.treesitter;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.doccov.api.DoccovException;
import org.doccov.spi.InputFile;
import org.doccov.spi.Source;
import org.doccov.spi.SourceText;
import org.jspecify.annotations.Nullable;

/**
 * Finds constants in the other files of a source, and in the files beside the one that uses them.
 * Only a file that binds the name is parsed. Safe to use from several threads.
 */
final class ForeignConstants implements ValueReader.Elsewhere, AutoCloseable {
  /** For where other files are not looked at. */
  static final ValueReader.Elsewhere NONE = (user, qualifier, name) -> List.of();

  /** A folder with more files holds plug-ins or data, and reading it would cost too much. */
  private static final int MOST_NEIGHBOURS = 200;

  private final Source source;
  private final List<SyntaxTree> trees = new ArrayList<>();
  private final Map<String, ValueReader> readers = new HashMap<>();
  private final Map<String, List<String>> answers = new HashMap<>();

  ForeignConstants(Source source) {
    this.source = source;
  }

  @Override
  public List<String> find(SyntaxTree user, String qualifier, String name) {
    return mayComeFromElsewhere(user, qualifier.isEmpty() ? name : qualifier, name)
        ? search(user, qualifier, name)
        : List.of();
  }

  /**
   * Most languages need an import, which is the word's first place in the file. One with a star may
   * bring any constant.
   */
  private static boolean mayComeFromElsewhere(SyntaxTree user, String imported, String name) {
    if (user.grammar.text("shared-names") != null || name.equals(name.toUpperCase(Locale.ROOT))) {
      return true;
    }
    for (int at = FileWords.indexOf(user.file.text(), imported, 0);
        at >= 0;
        at = FileWords.indexOf(user.file.text(), imported, at + 1)) {
      SyntaxNode word = user.root.innermostAt(at);
      if (word.role == NodeRole.NAME) {
        return word.scope().equals(user.root) && word.enclosing(NodeRole.CALL) == null;
      }
    }
    return false;
  }

  private synchronized List<String> search(SyntaxTree user, String qualifier, String name) {
    Path folder = Objects.requireNonNull(user.file.file().path().getParent());
    String question = folder + "/" + qualifier + "/" + name + "/" + user.grammar.language;
    List<String> answer = answers.get(question);
    if (answer == null) {
      String ending = "." + SourceLanguage.extensionOf(user.file.file().name());
      answer = onlyValue(user, near(folder, qualifier, ending), qualifier, name);
      answer = answer.isEmpty() ? onlyValue(user, source.files(), qualifier, name) : answer;
      answers.put(question, answer);
    }
    return answer;
  }

  /**
   * The files of a folder; for a qualified name, those of the nearest module or package of that
   * name.
   */
  private List<InputFile> near(Path folder, String qualifier, String ending) {
    for (Path above = folder;
        !qualifier.isEmpty() && above != null && above.startsWith(source.root());
        above = above.getParent()) {
      if (new File(above.toFile(), qualifier + ending).isFile()) {
        return List.of(source.file(above.resolve(qualifier + ending)));
      }
      for (String parent : List.of("", "internal/", "pkg/")) {
        if (new File(above.toFile(), parent + qualifier).isDirectory()) {
          return filesIn(above.resolve(parent + qualifier), ending);
        }
      }
    }
    return filesIn(folder, ending);
  }

  private List<InputFile> filesIn(Path folder, String ending) {
    File[] files =
        folder.toFile().listFiles(file -> file.getName().endsWith(ending) && file.isFile());
    return files == null || files.length > MOST_NEIGHBOURS
        ? List.of()
        : Arrays.stream(files).sorted().map(file -> source.file(file.toPath())).toList();
  }

  /** Empty if the files disagree. */
  private List<String> onlyValue(
      SyntaxTree user, List<InputFile> files, String qualifier, String name) {
    Set<List<String>> values = new HashSet<>();
    for (InputFile file : files) {
      ValueReader reader = readerIfItBinds(file, user.grammar.language, name);
      if (reader != null) {
        List<String> value = reader.constant(qualifier, name);
        // The qualifier may be a module's name, which an import can change.
        boolean mayBeModule =
            ("/" + file.name()).contains("/" + qualifier) || Character.isUpperCase(name.charAt(0));
        values.add(value.isEmpty() && mayBeModule ? reader.constant("", name) : value);
      }
    }
    values.remove(List.<String>of());
    return values.size() == 1 ? values.iterator().next() : List.of();
  }

  private @Nullable ValueReader readerIfItBinds(
      InputFile file, SourceLanguage language, String name) {
    try {
      SourceText text = source.read(file);
      int at = FileWords.indexOf(text.text(), name, 0);
      while (at >= 0 && !mayBeConstant(text.text(), at, name)) {
        at = FileWords.indexOf(text.text(), name, at + 1);
      }
      if (at >= 0 && !readers.containsKey(file.name())) {
        SyntaxTree tree =
            SyntaxTree.prepared(
                text,
                Objects.requireNonNullElse(SourceLanguage.of(file.name(), text::text), language),
                null);
        trees.add(tree);
        readers.put(file.name(), new ValueReader(tree, NONE));
      }
      return at < 0 ? null : readers.get(file.name());
    } catch (DoccovException unreadable) {
      // The name stays unknown, which is reported where it is used.
      return null;
    }
  }

  /**
   * Many files have a local variable of any name in lower case, and parsing them all takes seconds.
   */
  private static boolean mayBeConstant(String text, int at, String name) {
    boolean isIndented = Character.isWhitespace(text.charAt(text.lastIndexOf('\n', at) + 1));
    return FileWords.mayBeBound(text, at)
        && (!isIndented || !name.equals(name.toLowerCase(Locale.ROOT)));
  }

  @Override
  public synchronized void close() {
    trees.forEach(SyntaxTree::close);
  }
}
