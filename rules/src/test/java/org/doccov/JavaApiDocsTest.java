package org.doccov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import org.doccov.api.Report;
import org.doccov.internal.schema.Schemas;
import org.doccov.testing.DocSnippets;
import org.doccov.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.commons.support.ReflectionSupport;

/** Runs the Java that docs/java-api.md shows. */
class JavaApiDocsTest {
  @TempDir Path classes;
  @TempDir Path project;

  private URLClassLoader loader() throws IOException {
    return new URLClassLoader(new URL[] {classes.toUri().toURL()}, getClass().getClassLoader());
  }

  private Path rulesDocumenting(String item) {
    return TestFiles.write(
        project,
        "doccov.yml",
        "version: 1\nclasses: {name: options, code: {extractor: list, items: a},"
            + " docs: {extractor: list, items: "
            + item
            + "}}");
  }

  @Test
  void theJunitTestPassesAndFailsWithTheDocs() throws Exception {
    String path = rulesDocumenting("a").toString().replace('\\', '/');
    String source = DocSnippets.block("java-api.md", "class DocsTest").replace("doccov.yml", path);
    DocSnippets.compile(source, "DocsTest", classes);
    try (URLClassLoader loader = loader()) {
      Class<?> type = loader.loadClass("DocsTest");
      Object test = ReflectionSupport.newInstance(type);
      Method method = type.getDeclaredMethod("theManualMatchesTheCode");
      method.setAccessible(true);
      method.invoke(test);
      rulesDocumenting("b");
      assertThatThrownBy(() -> method.invoke(test))
          .cause()
          .hasMessageContaining("Not documented options");
      rulesDocumenting("a, files: absent.txt");
      assertThatThrownBy(() -> method.invoke(test)).cause().hasMessageContaining("absent.txt");
    }
  }

  @Test
  void aThirdPartyExtractorLoadsThroughServiceLoader() throws Exception {
    DocSnippets.buildExtractor(classes);
    Path rules =
        TestFiles.write(project, "doccov.yml", DocSnippets.block("java-api.md", "extractor: ini"));
    TestFiles.write(
        project, "defaults.ini", "[client]\nretries = 1\n[server]\nport = 80\nhost = a\n");
    TestFiles.write(project, "README.md", "Set `port`.\n");
    assertThatThrownBy(() -> Doccov.load(rules)).hasMessageContaining("'ini' is not one of");

    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    try (URLClassLoader loader = loader()) {
      thread.setContextClassLoader(loader);
      Report report = Doccov.load(rules).check();
      assertThat(report.errors()).isEmpty();
      assertThat(report.classes().get(0).findings())
          .map(finding -> finding.id() + " " + finding.locations())
          .containsExactly("host [defaults.ini:5]");

      StringWriter schema = new StringWriter();
      Schemas.write("rules", schema);
      assertThat(schema.toString()).contains("extractor-ini", "The section whose keys");
    } finally {
      thread.setContextClassLoader(before);
    }
  }
}
