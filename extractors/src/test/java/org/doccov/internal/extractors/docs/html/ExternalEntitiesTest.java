package org.doccov.internal.extractors.docs.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.doccov.api.DoccovException;
import org.doccov.testing.Extraction;
import org.doccov.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExternalEntitiesTest {
  @TempDir Path folder;

  private Extraction read(String declarations, String body) {
    return new Extraction(new HtmlExtractor(), folder.resolve("project"))
        .file("doc/a.xml", "<!DOCTYPE book [" + declarations + "]>\n<book>" + body + "</book>")
        .with("select", List.of("term"));
  }

  @Test
  void aFileOfTheProjectIsReadWithTheEntitiesOfItsDocument() {
    Extraction extraction =
        read(
                "<!ENTITY p 'zk'><!ENTITY one SYSTEM 'parts/one.xml'><!ENTITY two SYSTEM 'parts/two.xml'>",
                "&one;")
            .unlistedFile("doc/parts/one.xml", "\n<term>&p;-a</term>\n<term>&two;</term>")
            .unlistedFile("doc/parts/two.xml", "b");
    assertThat(extraction.items())
        .extracting(item -> item.id() + " " + item.location())
        .containsExactly("zk-a doc/parts/one.xml:2", "b doc/parts/two.xml:1");
    assertThat(extraction.workspace().warnings()).isEmpty();
  }

  @Test
  void declarationsMayStandInASharedFile() {
    Extraction extraction =
        read("<!ENTITY % all SYSTEM '../all.ent'> %all;", "<term>&p;</term>&part;")
            .unlistedFile("all.ent", "<!ENTITY p 'zk'>\n<!ENTITY part SYSTEM 'part.xml'> %all;")
            .unlistedFile("part.xml", "<term>b</term>");
    assertThat(extraction.ids()).containsExactly("zk", "b");
  }

  @Test
  void aFileOutsideTheProjectIsNeitherReadNorExcused() {
    TestFiles.write(folder, "outside.xml", "<term>b</term>");
    Extraction extraction =
        read("<!ENTITY e SYSTEM '../../outside.xml'>", "<term>a</term>&e;")
            .with("optional-includes", List.of("*"));
    assertThat(extraction.ids()).containsExactly("a");
    assertThat(extraction.workspace().warnings().toString()).contains("outside.xml");
  }

  @Test
  void initNamesTheFilesThatTheBuildGenerates() {
    String declaration = "<!ENTITY e SYSTEM 'version.xml'>";
    assertThat(read(declaration, "<term>a</term>&e;").groups().get(0).keys())
        .containsEntry("optional-includes", List.of("version.xml"));
    Extraction check =
        read(declaration, "<term>a</term>&e;").with("optional-includes", List.of("version.xml"));
    assertThat(check.ids()).containsExactly("a");
    assertThat(check.workspace().warnings()).isEmpty();
  }

  @Test
  void aFileThatUsesItselfIsRefused() {
    Extraction extraction =
        read("<!ENTITY e SYSTEM 'e.xml'>", "&e;").unlistedFile("doc/e.xml", "&e;&e;");
    assertThatThrownBy(extraction::ids)
        .isInstanceOf(DoccovException.class)
        .hasMessageContaining("e.xml");
  }
}
