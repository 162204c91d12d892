package org.doccov.internal.extractors.docs.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.doccov.internal.extractors.docs.markdown.MarkdownExtractor;
import org.doccov.testing.Extraction;
import org.doccov.testing.Fuzzer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SampleElementsTest {
  private static final String PAGE =
      """
      ```xml
      <plugin>
        <artifactId>zk-maven-plugin</artifactId>
        <dependencies><dependency><artifactId>driver</artifactId></dependency></dependencies>
        <configuration>
          <!-- Where the keys go, as <folder> says. -->
          <output><path></output>
          <skip/> <!-- Does nothing. -->
          ...
          <!-- <verbose>true</verbose> -->
          <keys>
            <key><![CDATA[<no>]]></key>
            <key>b</key>
          </keys>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>other-plugin</artifactId>
        <configuration><release>17</release></configuration>
      </plugin>
      ```
      """;

  @TempDir Path folder;

  private Extraction read(String page, String part) {
    return new Extraction(new MarkdownExtractor(), folder)
        .file("a.md", page)
        .with("select", List.of(part));
  }

  @Test
  void theChildrenOfAConfigurationAreItsTopLevel() {
    assertThat(read(PAGE, "sample-element").with("depth", 1).placed())
        .containsExactly("output@7", "skip@8", "verbose@10", "keys@11", "release@19");
  }

  @Test
  void eachPluginIsASection() {
    assertThat(read(PAGE, "sample-element").with("section", List.of("Plugin: other-plugin")).ids())
        .containsExactly("release");
  }

  @Test
  void aCommentAboveOrBesideAnElementDescribesIt() {
    assertThat(read(PAGE, "sample-element").with("depth", 1).items())
        .extracting(item -> item.entry().text())
        .containsExactly("Where the keys go, as <folder> says.\n", "Does nothing.\n", "", "", "");
  }

  @Test
  void initIsOfferedTheTopLevelOfEachPlugin() {
    assertThat(read(PAGE, "sample-element").groups())
        .extracting(group -> group.scopes() + " " + group.keys().get("depth"))
        .containsExactly("[Plugin: zk-maven-plugin] 1", "[Plugin: other-plugin] 1");
  }

  @Test
  void rulesThatSelectSampleKeysGetNoElements() {
    assertThat(read(PAGE, "sample-key").ids()).isEmpty();
  }

  @Test
  void mutatedSamplesAreReadOrRefusedWithAMessage() {
    assertThat(Fuzzer.run(List.of(PAGE), page -> read(page, "sample-element").items()))
        .isPositive();
  }
}
