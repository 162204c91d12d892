package org.doccov.internal.init.groups;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.doccov.api.DoccovException;
import org.doccov.api.Location;
import org.doccov.api.Problem;
import org.doccov.internal.init.sources.TrialRuns;
import org.doccov.internal.run.FailureMessages;
import org.doccov.internal.run.Parallel;
import org.doccov.internal.run.ParsedOptions;
import org.doccov.internal.run.Workspace;
import org.doccov.spi.Discovery;
import org.doccov.spi.InputFile;
import org.doccov.spi.Options;
import org.doccov.spi.Source;
import org.doccov.spi.SourceText;
import org.jspecify.annotations.Nullable;

/**
 * The source that a {@link Discovery} reads. One file's fault costs only that file, and nothing
 * warns.
 */
final class DiscoverySource implements Source {
  /** Absent includes are settled later, for the files that go into the rules. */
  private static final Options OPTIONS =
      new ParsedOptions(
          Map.of("optional-includes", List.of("*")),
          Map.of(),
          new Location(TrialRuns.RULES_FILE, 1));

  private final Workspace workspace;
  private final List<InputFile> files;
  private final Set<Problem> unreadable;

  DiscoverySource(Workspace workspace, List<String> files, Set<Problem> unreadable) {
    this.workspace = workspace;
    this.files = files.stream().map(workspace::file).toList();
    this.unreadable = unreadable;
  }

  @Override
  public <T> List<T> eachFile(Function<SourceText, List<T>> reader) {
    return Parallel.map(
            files,
            file -> {
              try {
                return reader.apply(workspace.readAndForget(file, null, null));
              } catch (DoccovException failure) {
                unreadable.add(
                    FailureMessages.placed(failure, new Location(file.name(), 1)).get(0));
                return List.<T>of();
              }
            })
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public Options options() {
    return OPTIONS;
  }

  @Override
  public List<InputFile> files() {
    return files;
  }

  @Override
  public Path root() {
    return workspace.root();
  }

  @Override
  public InputFile file(Path path) {
    return workspace.file(path);
  }

  @Override
  public SourceText read(InputFile file) {
    return workspace.read(file);
  }

  @Override
  public @Nullable Charset encoding() {
    return null;
  }

  @Override
  public boolean wants(Detail detail) {
    return false;
  }

  @Override
  public void warn(Location where, String message) {}

  @Override
  public <T> T shared(String key, Class<T> type, Supplier<T> compute) {
    return workspace.shared(key, type, compute);
  }

  @Override
  public <T> T service(Class<T> type) {
    return workspace.service(type);
  }
}
