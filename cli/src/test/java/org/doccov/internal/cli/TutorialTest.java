package org.doccov.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.doccov.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Follows docs/tutorial.md: runs its console blocks and applies its diff blocks, in order. With
 * -Dtutorial.refresh, it writes the real output into the page.
 */
class TutorialTest {
  private static final Path PAGE = Path.of("../docs/tutorial.md");
  private static final Path SAMPLE = Path.of("../docs/tutorial");

  /** A console block, or a diff block with the name of its file just above it. */
  private static final Pattern STEP =
      Pattern.compile(
          "```console\n(?<console>[^`]*)```"
              + "|`(?<file>[\\w.]+)`[^`\n]*:\n\n```diff\n-(?<old>.*)\n\\+(?<new>.*)\n```");

  @TempDir Path project;
  private int status;

  @Test
  void thePageShowsWhatItsCommandsPrint() throws IOException {
    try (Stream<Path> files = Files.list(SAMPLE)) {
      for (Path file : files.toList()) {
        Files.copy(file, project.resolve(file.getFileName()));
      }
    }
    String page = Files.readString(PAGE);
    StringBuilder followed = new StringBuilder();
    Matcher step = STEP.matcher(page);
    while (step.find()) {
      if (step.group("console") == null) {
        edit(step.group("file"), step.group("old"), step.group("new"));
      } else {
        String block = "```console\n" + transcript(step.group("console")) + "```";
        step.appendReplacement(followed, Matcher.quoteReplacement(block));
      }
    }
    step.appendTail(followed);

    // The story must hold even when the output is refreshed.
    assertThat(followed).containsSubsequence("FAILED", "passed", "FAILED", "passed");
    assertThat(status).isZero();
    assertThat(project.resolve("doccov.html")).isNotEmptyFile();
    if (Boolean.getBoolean("tutorial.refresh")) {
      Files.writeString(PAGE, followed);
    }
    assertThat(Files.readString(PAGE))
        .as("docs/tutorial.md; refresh it with -Dtutorial.refresh")
        .isEqualTo(followed.toString());
  }

  private void edit(String name, String oldLine, String newLine) throws IOException {
    String text = Files.readString(project.resolve(name));
    assertThat(text).containsOnlyOnce(oldLine);
    TestFiles.write(project, name, text.replace(oldLine, newLine));
  }

  private String transcript(String block) {
    StringBuilder transcript = new StringBuilder();
    for (String line : block.lines().filter(each -> each.startsWith("$ ")).toList()) {
      transcript.append(line).append('\n').append(run(line.substring("$ ".length())));
    }
    return transcript.toString();
  }

  private String run(String command) {
    if (command.equals("echo $?")) {
      return status + "\n";
    }
    List<String> words = List.of(command.split(" "));
    assertThat(words).startsWith("doccov");
    TestFiles.Ran ran = new Cli(project).run(words.subList(1, words.size()).toArray(String[]::new));
    status = ran.status();
    return ran.err() + ran.out();
  }
}
