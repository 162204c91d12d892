package org.doccov.internal.run;

import static java.util.Objects.requireNonNull;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.doccov.api.Location;
import org.doccov.api.Problem;
import org.doccov.internal.files.FileBytes;
import org.doccov.internal.files.FileErrors;
import org.doccov.internal.files.FileNames;
import org.doccov.internal.files.RunInputs;
import org.doccov.internal.text.TextDecoder;
import org.doccov.spi.InputFile;
import org.doccov.spi.Source;
import org.doccov.spi.SourceText;
import org.jspecify.annotations.Nullable;

/** What the parts of one run share: the root, the texts already read, and the warnings. */
public final class Workspace {
  private final Path root;
  private final Map<String, Memoized> shared;
  private final Map<Class<?>, Object> services = new ConcurrentHashMap<>();
  private final Warnings warnings = new Warnings();
  private final Set<String> guessedEncoding;
  private final RunInputs inputs;

  public Workspace(Path root) {
    this(root, new ConcurrentHashMap<>(), ConcurrentHashMap.newKeySet(), new RunInputs());
  }

  /** For another run over the same files: it shares what has been read. */
  public Workspace withOwnWarnings() {
    return new Workspace(root, shared, guessedEncoding, inputs);
  }

  private Workspace(
      Path root, Map<String, Memoized> shared, Set<String> guessedEncoding, RunInputs inputs) {
    this.shared = shared;
    this.guessedEncoding = guessedEncoding;
    this.inputs = inputs;
    this.root = root.toAbsolutePath().normalize();
    provide(Workspace.class, this);
    provide(SectionOptions.class, new SectionOptions(Map.of()));
  }

  public Path root() {
    return root;
  }

  /** Names a file; a relative path starts at the root. */
  public InputFile file(Path path) {
    return FileNames.of(root, path);
  }

  /** Names a file by a path that a user wrote. */
  public InputFile file(String path) {
    return file(FileErrors.resolve(root, path));
  }

  public SourceText read(InputFile file) {
    return read(file, null, null);
  }

  /** Reads a file once a run. The charsets are those of {@link TextDecoder#decode}. */
  public SourceText read(InputFile file, @Nullable Charset forced, @Nullable Charset inherited) {
    String key = "text " + forced + " " + inherited + " " + file.path();
    return shared(key, SourceText.class, () -> readAndForget(file, forced, inherited));
  }

  /** Reads a file that the run needs only once, so that its text need not stay in memory. */
  public SourceText readAndForget(
      InputFile file, @Nullable Charset forced, @Nullable Charset inherited) {
    inputs.add(file.path());
    return new SourceText(
        file,
        TextDecoder.text(file.name(), FileBytes.read(file), forced, inherited, guessedEncoding));
  }

  public boolean guessedAnyEncoding() {
    return !guessedEncoding.isEmpty();
  }

  /**
   * Warns if a name, or a line of the rules, seems garbled by the encoding that was guessed for its
   * file.
   */
  public void warnIfGarbled(String text, Location where, String wayOut) {
    if (guessedEncoding.contains(where.file()) && TextDecoder.looksGarbled(text)) {
      warn(
          "encoding " + where.file(),
          Problem.at(
              where,
              "'"
                  + text
                  + "' looks garbled: this file is not UTF-8, so its encoding was guessed as Windows-1252; "
                  + wayOut));
    }
  }

  public RunInputs inputs() {
    return inputs;
  }

  /** Computes a value once a run for each key. A failure is remembered too. */
  public <T> T shared(String key, Class<T> type, Supplier<T> compute) {
    Memoized fresh = new Memoized();
    Memoized known = shared.putIfAbsent(key, fresh);
    return type.cast((known != null ? known : fresh).get(compute));
  }

  public <T> void provide(Class<T> type, T service) {
    services.put(type, service);
  }

  public <T> T service(Class<T> type) {
    return type.cast(requireNonNull(services.get(type), type.getName()));
  }

  public void warn(Problem warning) {
    warnings.add(warning);
  }

  /** As {@link Source#warn(Location, String, String)}. */
  public void warn(String cause, Problem warning) {
    warnings.add(cause, warning);
  }

  /** Each warning once, ordered by place. */
  public List<Problem> warnings() {
    return warnings.all();
  }

  /** The same, but warnings of one cause are not merged. */
  public List<Problem> warningsApart() {
    return warnings.apart();
  }
}
