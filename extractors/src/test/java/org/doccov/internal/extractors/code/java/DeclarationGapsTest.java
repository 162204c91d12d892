package org.doccov.internal.extractors.code.java;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.doccov.api.Problem;
import org.doccov.testing.Extraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeclarationGapsTest {
  @TempDir Path folder;

  private Extraction java(String text) {
    return new Extraction(new JavaExtractor(), folder).file("Store.java", text);
  }

  @Test
  void whatMayHideADeclarationGivesAWarning() {
    assertThat(
            warnings(
                java("class A { @Key(\"a\") int a; @Setting(\"b\") int b; }")
                    .with("annotation", "Key")
                    .with("attribute", "value")
                    .with("annotation", List.of("Key", "Seting", "Absent"))))
        .singleElement()
        .asString()
        .contains("'Seting'", "'Setting'");
    assertThat(
            warnings(
                java("class A { @Key(value = \"a\", aliases = \"b\") int a; }")
                    .with("annotation", "Key")
                    .with("attribute", "value")
                    .with("attribute", List.of("value", "aliasses"))))
        .singleElement()
        .asString()
        .contains("'aliases'");
    assertThat(
            warnings(
                java("class A { @Key int a; @Secret int b; }\n@Key @interface Secret {}")
                    .with("annotation", "Key")))
        .singleElement()
        .asString()
        .contains("Store.java:2", "@Secret");
    assertThat(warnings(java("import lombok.Data;\n@Data public class A { int a; }")))
        .singleElement()
        .asString()
        .contains("Store.java:1", "Lombok");
    assertThat(
            warnings(
                java("import lombok.Data;\n@Data public class A { int a; }").with("kinds", "type")))
        .isEmpty();
    assertThat(
            warnings(
                java("public class A { public static final String B = f(); }")
                    .with("id", "{value}")))
        .singleElement()
        .asString()
        .contains("'B'");
  }

  private static List<Problem> warnings(Extraction source) {
    source.items();
    return source.workspace().warnings();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
    annotation | Kye | did you mean 'Key'
    annotation | b.Key | the files use 'a.Key'
    attribute | name | it never gives 'name', only 'value'
    kinds | method | no use of it fits 'kinds'
    """)
  void aSourceThatYieldsNothingSaysHowFarItGot(String key, String value, String explanation) {
    Extraction source =
        java("import a.Key; class A { @Key(\"a\") int a; }")
            .with("annotation", "Key")
            .with(key, value);

    assertThat(source.ids()).isEmpty();
    assertThat(source.explanations()).singleElement().asString().contains(explanation);
  }
}
