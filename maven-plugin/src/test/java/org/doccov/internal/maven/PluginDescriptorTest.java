package org.doccov.internal.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.doccov.Doccov;
import org.doccov.api.Report;
import org.doccov.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/**
 * Compares the parameters that Maven's own tools found in this plugin with the preset and the
 * manual.
 */
class PluginDescriptorTest {
  @TempDir Path folder;

  private static List<String> parametersInTheDescriptor() throws Exception {
    try (InputStream descriptor =
        CheckMojo.class.getResourceAsStream("/META-INF/maven/plugin.xml")) {
      NodeList names =
          (NodeList)
              XPathFactory.newInstance()
                  .newXPath()
                  .evaluate(
                      "//parameter[editable='true']/name",
                      new InputSource(descriptor),
                      XPathConstants.NODESET);
      return IntStream.range(0, names.getLength())
          .mapToObj(i -> names.item(i).getTextContent())
          .distinct()
          .toList();
    }
  }

  private void assertPresetAgreesWith(String docs) {
    Path rules =
        TestFiles.write(
            folder,
            "doccov.yml",
            "version: 1\nclasses: {name: parameters, code: {preset: maven-parameters, files: 'maven-plugin/src/main/**/*.java'}, docs: "
                + docs
                + "}");
    Report report = Doccov.load(rules, Path.of("..")).check();
    assertThat(report.errors()).isEmpty();
    assertThat(report.classes().get(0).findings()).isEmpty();
  }

  @Test
  void thePresetYieldsTheParametersOfTheDescriptor() throws Exception {
    assertPresetAgreesWith("{extractor: list, items: " + parametersInTheDescriptor() + "}");
  }

  @Test
  void theManualHasEveryParameter() {
    assertPresetAgreesWith(
        "{extractor: markdown, files: docs/java-api.md, select: table-cell, header: Parameter}");
  }
}
