package org.doccov.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;

/** The code blocks of the project's docs, for tests that prove them. */
public final class DocSnippets {
  private DocSnippets() {}

  /** The one fenced block of a page under docs/ that holds a text. */
  public static String block(String page, String holding) throws IOException {
    String[] parts = Files.readString(Path.of("../docs", page)).split("(?m)^```.*\n", -1);
    List<String> blocks =
        IntStream.range(0, parts.length)
            .filter(i -> i % 2 == 1 && parts[i].contains(holding))
            .mapToObj(i -> parts[i])
            .toList();
    assertThat(blocks).as("blocks of %s that hold '%s'", page, holding).hasSize(1);
    return blocks.get(0);
  }

  /** Compiles a class against the test's own class path, into a folder. */
  public static void compile(String source, String simpleName, Path folder) {
    Path file = TestFiles.write(folder, simpleName + ".java", source);
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    String classPath = System.getProperty("java.class.path");
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                messages,
                messages,
                "-proc:none",
                "-cp",
                classPath,
                "-d",
                folder.toString(),
                file.toString());
    assertThat(status).as(messages.toString(UTF_8)).isZero();
  }

  /** Compiles and registers the extractor that docs/java-api.md shows. */
  public static void buildExtractor(Path folder) throws IOException {
    compile(block("java-api.md", "implements Extractor"), "IniExtractor", folder);
    TestFiles.write(
        folder, "META-INF/services/org.doccov.spi.Extractor", "com.example.IniExtractor\n");
  }
}
