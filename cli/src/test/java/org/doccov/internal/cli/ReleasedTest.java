package org.doccov.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.doccov.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds this build to what earlier releases stored, printed and offered. Never edit the frozen
 * files; add to them.
 */
class ReleasedTest {
  private static final Path RELEASED = Path.of("src/test/resources/released");
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path folder;

  static List<Path> projects() throws IOException {
    try (Stream<Path> files = Files.walk(RELEASED, 3)) {
      return files
          .filter(file -> file.endsWith("report-1.json"))
          .map(Path::getParent)
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("projects")
  void frozenRulesGiveTheirReportAndTheirBaselineHolds(Path project) throws IOException {
    try (Stream<Path> files = Files.walk(project)) {
      for (Path file : files.toList()) {
        Files.copy(
            file,
            folder.resolve(project.relativize(file).toString()),
            StandardCopyOption.REPLACE_EXISTING,
            StandardCopyOption.COPY_ATTRIBUTES);
      }
    }
    Cli cli = new Cli(folder);
    assertKeeps(
        JSON.readTree(project.resolve("report-1.json").toFile()),
        JSON.readTree(cli.run("check", "--allow-commands", "--format", "json").out()),
        "");

    Files.copy(
        project.resolve(
            Files.exists(project.resolve("baseline-2.json"))
                ? "baseline-2.json"
                : "baseline-1.json"),
        folder.resolve("doccov-baseline.json"),
        StandardCopyOption.REPLACE_EXISTING);
    TestFiles.Ran ran = cli.run("check", "--allow-commands");
    assertThat(ran.status()).as(ran.out()).isZero();
    assertThat(ran.err()).doesNotContain("no longer needed");
  }

  /** Fields may be added, and messages reworded. */
  private static void assertKeeps(JsonNode old, JsonNode now, String path) {
    if (old.isObject()) {
      old.properties()
          .forEach(
              field -> {
                assertThat(now.has(field.getKey())).as("%s/%s", path, field.getKey()).isTrue();
                if (!field.getKey().equals("message")) {
                  assertKeeps(
                      field.getValue(), now.get(field.getKey()), path + "/" + field.getKey());
                }
              });
    } else if (old.isArray()) {
      assertThat(now.size()).as(path).isEqualTo(old.size());
      for (int i = 0; i < old.size(); i++) {
        assertKeeps(old.get(i), now.get(i), path + "/" + i);
      }
    } else {
      assertThat(now).as(path).isEqualTo(old);
    }
  }

  @Test
  void everyReleasedOptionIsStillOffered() throws IOException {
    for (String line : Files.readAllLines(RELEASED.resolve("options.txt"))) {
      String[] commandAndOption = line.split(" ", 2);
      assertThat(new Cli(folder).run(commandAndOption[0], "--help").out())
          .as(line)
          .contains(commandAndOption[1]);
    }
  }

  /** Each line is a type and a member as javap prints it, without abstract, default and final. */
  @Test
  void everyReleasedSignatureIsStillThere() throws IOException {
    Map<String, String> printed = new HashMap<>();
    for (String line : Files.readAllLines(RELEASED.resolve("api.txt"))) {
      String[] typeAndMember = line.split(": ", 2);
      assertThat(printed.computeIfAbsent(typeAndMember[0], ReleasedTest::javap))
          .contains(typeAndMember[1]);
    }
  }

  private static String javap(String type) {
    StringWriter out = new StringWriter();
    PrintWriter writer = new PrintWriter(out);
    ToolProvider.findFirst("javap")
        .orElseThrow()
        .run(writer, writer, "-public", "-cp", System.getProperty("java.class.path"), type);
    return out.toString().replaceAll("(abstract|default|final) ", "");
  }
}
