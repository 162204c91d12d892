package org.doccov.internal.init;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.doccov.Doccov;
import org.doccov.api.Report;
import org.doccov.internal.rules.names.LetterCase;
import org.doccov.internal.run.Parallel;
import org.doccov.internal.run.Workspace;
import org.doccov.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * In a generated project, init and check find the drift that was planted, before init or after it,
 * and nothing else.
 */
class PlantedDriftTest {
  private static final int PROJECTS = 60;
  private static final List<String> WORDS =
      List.of(
          "amber", "birch", "cedar", "delta", "ember", "fjord", "grove", "heron", "inlet", "jetty",
          "knoll", "larch", "marsh", "north");

  /**
   * A way to declare names: the file, its text around the names, one name's text, and the
   * documented spelling.
   */
  private record Idiom(
      String file,
      String around,
      String each,
      UnaryOperator<String> declared,
      UnaryOperator<String> documented) {}

  private static final List<Idiom> IDIOMS =
      List.of(
          new Idiom(
              "src/main.c",
              "struct option opts[] = {%s{0}};",
              "{\"%s\", 0, 0, 0},\n",
              name -> name,
              name -> "--" + name),
          new Idiom(
              "src/conf.c",
              "struct key { const char *name; int n; };\nstruct key keys[] = {%s};",
              "{.name = \"%s\"},\n",
              name -> name,
              name -> name),
          new Idiom(
              "src/parse.c",
              "int parse(char *k) {%s return 0; }",
              "if (!strcmp(k, \"%s\")) return 1;\n",
              LetterCase.SNAKE::apply,
              LetterCase.SNAKE::apply),
          new Idiom(
              "src/env.c",
              "void env(void) {%s}",
              "getenv(\"%s\");\n",
              name -> "KV_" + LetterCase.UPPER_SNAKE.apply(name),
              name -> "KV_" + LetterCase.UPPER_SNAKE.apply(name)),
          new Idiom(
              "include/kv.h",
              "%s",
              "int %s(void);\n",
              name -> "kv_" + LetterCase.SNAKE.apply(name),
              name -> "kv_" + LetterCase.SNAKE.apply(name)),
          new Idiom(
              "src/main/java/Mode.java",
              "enum Mode {%s}",
              "%s,\n",
              LetterCase.UPPER_SNAKE::apply,
              name -> name),
          new Idiom(
              "src/main/java/Pool.java",
              "public class Pool {%s}",
              "public void %s(int v) {}\n",
              name -> LetterCase.CAMEL.apply("set-" + name),
              LetterCase.CAMEL::apply),
          new Idiom(
              "src/main/java/Keys.java",
              "class Keys {%s}",
              "static final String K%2$d = \"%1$s\";\n",
              name -> "kv." + name,
              name -> "kv." + name));

  /** A way to list names: the file, what starts a list with a title, and one name's text. */
  private record Layout(String file, String start, String each) {}

  private static final List<Layout> LAYOUTS =
      List.of(
          new Layout(
              "README.md", "\n## %s\n\n| Name | Meaning |\n|---|---|\n", "| `%s` | Text. |\n"),
          new Layout("docs/guide.md", "\n## %s\n\n", "- `%s`: does a thing.\n"),
          new Layout("docs/reference.md", "\n## %s\n\n", "### `%s`\n\nDoes a thing.\n\n"),
          new Layout("docs/kv.5", ".SH %s\n", ".TP\n.B %s\nDoes a thing.\n"),
          new Layout("docs/kv.rst", "\n%s\n==========\n\n", "``%s``\n  Does a thing.\n\n"),
          new Layout("docs/kv.adoc", "\n== %s\n\n", "`%s`:: Does a thing.\n"));

  @TempDir Path folder;

  @Test
  void plantedDriftIsFoundAndNothingElse() {
    Random random = new Random(1);
    for (int n = 0; n < PROJECTS; n++) {
      tryProject(folder.resolve("p" + n), random);
    }
  }

  private static void tryProject(Path root, Random random) {
    Deque<String> unused =
        new ArrayDeque<>(
            shuffled(
                WORDS.stream().flatMap(a -> WORDS.stream().map(b -> a + "-" + b)).toList(),
                random));
    Map<String, String> docs = new TreeMap<>();
    Map<String, String> later = new TreeMap<>();
    Set<String> planted = new TreeSet<>();
    for (Idiom idiom : shuffled(IDIOMS, random).subList(0, 1 + random.nextInt(4))) {
      List<String> names =
          Stream.generate(unused::remove)
              .limit(8 + random.nextInt(8))
              .collect(Collectors.toCollection(ArrayList::new));
      Layout layout = LAYOUTS.get(random.nextInt(LAYOUTS.size()));
      docs.merge(
          layout.file(),
          layout.start().formatted("Part " + unused.size())
              + names.stream()
                  .map(name -> layout.each().formatted(idiom.documented().apply(name)))
                  .collect(Collectors.joining()),
          String::concat);
      if (random.nextBoolean()) {
        rename(names, 0, unused.remove(), idiom, planted);
      }
      TestFiles.write(root, idiom.file(), codeOf(idiom, names));
      rename(names, 1, unused.remove(), idiom, planted);
      later.put(idiom.file(), codeOf(idiom, names));
    }
    docs.forEach((file, text) -> TestFiles.write(root, file, text));

    String rules =
        Parallel.onLargeStack(
                () ->
                    Init.run(
                        new Workspace(root), new Init.Request(false, false, false), phase -> {}))
            .rules();
    later.forEach((file, text) -> TestFiles.write(root, file, text));
    Report report = Doccov.load(root.resolve("doccov.yml")).check();

    assertThat(report.errors()).as(rules).isEmpty();
    assertThat(report.warnings()).as(rules).isEmpty();
    assertThat(
            report.classes().stream()
                .flatMap(each -> each.findings().stream())
                .map(finding -> finding.kind().key() + " " + finding.id()))
        .as(rules)
        .containsExactlyInAnyOrderElementsOf(planted);
  }

  private static void rename(
      List<String> names, int index, String fresh, Idiom idiom, Set<String> planted) {
    planted.add("nonexistent " + idiom.documented().apply(names.set(index, fresh)));
    planted.add("missing " + idiom.documented().apply(fresh));
  }

  private static String codeOf(Idiom idiom, List<String> names) {
    return idiom
        .around()
        .formatted(
            IntStream.range(0, names.size())
                .mapToObj(i -> idiom.each().formatted(idiom.declared().apply(names.get(i)), i))
                .collect(Collectors.joining()));
  }

  private static <T> List<T> shuffled(List<T> all, Random random) {
    List<T> copy = new ArrayList<>(all);
    Collections.shuffle(copy, random);
    return copy;
  }
}
