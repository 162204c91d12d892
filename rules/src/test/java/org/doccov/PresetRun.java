package org.doccov;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.doccov.internal.rules.Rules;
import org.doccov.internal.rules.RulesFile;
import org.doccov.internal.run.FileSource;
import org.doccov.internal.run.Parallel;
import org.doccov.internal.run.Workspace;
import org.doccov.spi.DefaultValue;
import org.doccov.spi.Fact;
import org.doccov.spi.Item;
import org.doccov.spi.OptionArgument;
import org.doccov.spi.Source;
import org.doccov.spi.Spellings;
import org.doccov.testing.TestFiles;

/** Runs a preset on one file that a test writes, with all facts. */
final class PresetRun {
  private final Path folder;
  private final Workspace workspace;
  private final List<Item> items = new ArrayList<>();
  private final String code;

  /** Takes the preset's name, with any further keys after a comma. */
  PresetRun(Path folder, String preset, String file, String code, Source.Detail... details) {
    this.folder = folder;
    this.code = code;
    this.workspace = new Workspace(folder);
    TestFiles.write(folder, file, code);
    String rules =
        "{version: 1, classes: [{name: items, code: {files: %s, preset: %s}, docs: {extractor: list, items: none}}]}"
            .formatted(file, preset);
    for (Rules.Reader reader :
        RulesFile.load(TestFiles.write(folder, "doccov.yml", rules), null)
            .classes()
            .get(0)
            .code()
            .get(0)
            .readers()) {
      Source source =
          new FileSource(
              workspace,
              reader.options(),
              List.of(workspace.file(file)),
              null,
              Set.of(details),
              Set.of(DefaultValue.FACT, OptionArgument.FACT, Spellings.FACT),
              any -> false,
              explanation -> {});
      items.addAll(
          reader.steps().apply(Parallel.onLargeStack(() -> reader.extractor().extract(source))));
    }
  }

  static PresetRun java(Path folder, String preset, String code) {
    return new PresetRun(folder, preset, "App.java", code);
  }

  /** Every item. There must be no warning. */
  List<Item> items() {
    assertThat(workspace.warnings()).isEmpty();
    return items;
  }

  Set<String> ids() {
    return items().stream().map(Item::id).collect(Collectors.toCollection(TreeSet::new));
  }

  /** The identifiers that the docs must name. */
  List<String> required() {
    return items().stream().filter(item -> !item.exempt()).map(Item::id).distinct().toList();
  }

  /** A fact of each item that has it. */
  <T> Map<String, T> facts(Fact<T> fact) {
    Map<String, T> facts = new TreeMap<>();
    items().stream()
        .filter(item -> item.fact(fact) != null)
        .forEach(item -> facts.put(item.id(), item.fact(fact)));
    return facts;
  }

  /** Each as {@code id=value}. */
  List<String> defaults() {
    return facts(DefaultValue.FACT).entrySet().stream()
        .map(entry -> entry.getKey() + "=" + entry.getValue().text())
        .toList();
  }

  List<String> warnings() {
    return workspace.warnings().stream().map(Object::toString).toList();
  }

  /** Compiles the file, and loads its class {@code App}. */
  Class<?> compile() throws IOException, ClassNotFoundException {
    String classPath = System.getProperty("java.class.path");
    Path file = TestFiles.write(folder, "App.java", code);
    StringWriter messages = new StringWriter();
    int status =
        java.util.spi.ToolProvider.findFirst("javac")
            .orElseThrow()
            .run(
                new PrintWriter(messages),
                new PrintWriter(messages),
                "-proc:none",
                "-parameters",
                "-cp",
                classPath,
                "-d",
                folder.toString(),
                file.toString());
    assertThat(status).as(messages.toString()).isZero();
    return new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())
        .loadClass("App");
  }
}
