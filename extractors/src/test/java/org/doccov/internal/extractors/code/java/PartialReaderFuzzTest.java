package org.doccov.internal.extractors.code.java;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;
import org.doccov.api.DoccovException;
import org.doccov.internal.extractors.code.java.scan.FullJavaReader;
import org.doccov.internal.extractors.code.java.scan.JavaReader;
import org.doccov.internal.extractors.code.java.scan.PartialJavaReader;
import org.doccov.testing.Fuzzer;
import org.doccov.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PartialReaderFuzzTest {
  @TempDir Path folder;

  @Test
  void mutatedCodeIsRefusedCleanlyOrGivesTheSameResultsAsAFullParse() throws IOException {
    List<String> fixtures = new ArrayList<>();
    for (String name : List.of("Declarations", "Names", "Compact")) {
      String text = Files.readString(Path.of("src/test/resources/java", name + ".java"));
      fixtures.add(text);
      // Few mutations of a long file leave it valid, so its lines serve as fixtures too.
      text.lines()
          .filter(line -> line.matches("  \\S.*[;}]"))
          .forEach(line -> fixtures.add("public class A {\n" + line + "\n}\n"));
    }

    long accepted = Fuzzer.run(fixtures, this::compare);

    assertThat(accepted).isPositive();
  }

  private void compare(String text) {
    List<Path> files = List.of(TestFiles.write(folder, "A.java", text));
    List<String> spared = outcome(new PartialJavaReader(), files);
    // JavaParser alone takes some broken code, and runs away on other.
    List<String> full =
        spared == null && !javacParses(files.get(0)) ? null : outcome(new FullJavaReader(), files);
    if (full == null) {
      throw new DoccovException("not Java");
    }
    assertThat(spared).isEqualTo(full);
  }

  private static boolean javacParses(Path file) {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> faults = new DiagnosticCollector<>();
    try (var files = javac.getStandardFileManager(faults, null, UTF_8)) {
      ((JavacTask)
              javac.getTask(
                  null, files, faults, List.of("-proc:none"), null, files.getJavaFileObjects(file)))
          .parse();
    } catch (IllegalStateException javacGaveUpRecovering) {
      return false;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return faults.getDiagnostics().isEmpty();
  }

  private List<String> outcome(JavaReader reader, List<Path> files) {
    try {
      return ReaderComparison.results(reader, folder, files);
    } catch (DoccovException refused) {
      return null;
    }
  }
}
