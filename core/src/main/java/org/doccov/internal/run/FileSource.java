package org.doccov.internal.run;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.doccov.api.Location;
import org.doccov.api.Problem;
import org.doccov.spi.Fact;
import org.doccov.spi.InputFile;
import org.doccov.spi.Options;
import org.doccov.spi.Signature;
import org.doccov.spi.Source;
import org.doccov.spi.SourceText;
import org.jspecify.annotations.Nullable;

/**
 * A source whose files are known.
 *
 * @param usedOnce true for a file that no other source reads
 * @param explanations receives the texts passed to {@link #explainIfEmpty}
 */
public record FileSource(
    Workspace workspace,
    Options options,
    List<InputFile> files,
    @Nullable Charset encoding,
    Set<Source.Detail> details,
    Set<Fact<?>> facts,
    Predicate<InputFile> usedOnce,
    Consumer<String> explanations)
    implements Source {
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
    return workspace.read(file, encoding, null);
  }

  @Override
  public <T> List<T> eachFile(Function<SourceText, List<T>> reader) {
    List<T> all = new ArrayList<>();
    for (List<T> ofFile : Parallel.map(files, file -> reader.apply(readListed(file)))) {
      all.addAll(ofFile);
    }
    return all;
  }

  private SourceText readListed(InputFile file) {
    return usedOnce.test(file) ? workspace.readAndForget(file, encoding, null) : read(file);
  }

  @Override
  public boolean wants(Detail detail) {
    return detail == Detail.SIGNATURES ? wants(Signature.FACT) : details.contains(detail);
  }

  @Override
  public boolean wants(Fact<?> fact) {
    return facts.contains(fact);
  }

  @Override
  public void warn(Location where, String message) {
    workspace.warn(Problem.at(where, message));
  }

  @Override
  public void warn(Location where, String cause, String message) {
    workspace.warn(cause, Problem.at(where, message));
  }

  @Override
  public void explainIfEmpty(String explanation) {
    explanations.accept(explanation);
  }

  @Override
  public <T> T shared(String key, Class<T> type, Supplier<T> compute) {
    return workspace.shared(key, type, compute);
  }

  @Override
  public <T> T service(Class<T> type) {
    return workspace.service(type);
  }
}
