package org.doccov.internal.extractors.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.doccov.internal.extractors.Extractors;
import org.doccov.testing.Extraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Text that a reader cannot see gives a warning where it could hide an item, and only there. */
class UnreadTextTest {
  @TempDir Path folder;

  private Extraction read(String extractor, String name, String text) {
    return new Extraction(Objects.requireNonNull(Extractors.named(extractor)), folder)
        .file(name, text);
  }

  private static List<Integer> warnedLines(Extraction extraction) {
    extraction.items();
    return extraction.workspace().warnings().stream().map(warning -> warning.line()).toList();
  }

  /** A tilde in the text is a line break. The line 0 means no warning. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      rst      | a.rst     | heading     | 3 | Text.~~.. options-table::
      rst      | a.rst     | heading     | 1 | .. render:: keys.yaml
      rst      | a.rst     | heading     | 0 | .. setting:: PORT~~.. logo::~~.. tableofcontents::
      man      | a.1       | tag         | 5 | .de end~.TP~-a~..~.em end
      man      | a.1       | tag         | 0 | .de foot~.sp~..~.wh -5 foot
      man      | a.1       | tag         | 2 | .SH A~.mso kite.tmac
      man      | a.1       | tag         | 0 | .mso www.tmac~.mso an-ext.tmac~.mso de.tmac
      man      | a.1.in    | tag         | 2 | .SH A~@TLS_OPTIONS@
      man      | a.1.in    | tag         | 0 | .SH A~@VERSION@
      html     | a.html    | term        | 2 | <dl>~<!--#include virtual="more.html" --></dl>
      html     | a.html    | term        | 2 | <div>~<?php include "options.php" ?></div>
      html     | a.html    | term        | 2 | <dl>~{% for o in site.data.all %}</dl>
      html     | a.html    | term        | 0 | <div>{% include footer.html %}<?php include "include/top.php" ?></div>
      html     | a.html    | term        | 0 | <pre>{% include options.html %}</pre>
      html     | a.xml     | term        | 2 | <variablelist>~&more;~</variablelist>
      html     | a.xml     | term        | 2 | <refsect1>~&common-options;~</refsect1>
      html     | a.xml     | term        | 0 | <refsect1>&licence;<para>&command;</para></refsect1>
      html     | a.xml     | table-cell  | 2 | <section>~<macro name="properties"/></section>
      html     | a.xml     | table-cell  | 0 | <section><macro name="toc"/></section>
      texinfo  | a.texi    | help-option | 2 | @node Top~@verbatiminclude out.txt
      texinfo  | a.texi    | heading     | 0 | @node Top~@verbatiminclude out.txt
      config   | a.yml     | key         | 2 | a: 1~b: !include b.yml
      config   | a.yml     | key         | 2 | a:~  <<: *absent
      config   | a.yml     | key         | 0 | a: &a {b: 1}~c:~  <<: [*a]
      """)
  void warnsAtItsLine(String extractor, String file, String select, int line, String text) {
    assertThat(
            warnedLines(
                read(extractor, file, text.replace('~', '\n') + "\n").with("select", select)))
        .isEqualTo(line == 0 ? List.of() : List.of(line));
  }

  @Test
  void aSampleWarnsOnlyOfALineThatLooksLikeAKey() {
    String page = "```yaml\na: 1\nor else\nb: \"open\nc: 2\n```\n";
    assertThat(warnedLines(read("markdown", "a.md", page).with("select", "sample-key")))
        .containsExactly(4);
  }

  @Test
  void aMacroThatReadsDataWarns() {
    Extraction page =
        read("markdown", "docs/a.md", "# A\n\n{{ read_csv('all.csv') }}\n")
            .unlistedFile("mkdocs.yml", "plugins:\n  - macros\n");
    assertThat(warnedLines(page)).containsExactly(3);
  }

  @Test
  void absentHelpWarnsBesideDirectives() {
    Extraction page =
        read("rst", "a.rst", ".. literalinclude:: hello.c\n\n.. literalinclude:: help.txt\n")
            .with("directives", "option")
            .with("select", "help-option");
    assertThat(warnedLines(page)).containsExactly(3);
  }

  @Test
  void absentMacrosMayBeOptional() {
    assertThat(
            warnedLines(read("man", "a.1", ".mso kite.tmac\n").with("optional-includes", "*.tmac")))
        .isEmpty();
  }

  @Test
  void aManPageGoesOnInItsNextFile() {
    assertThat(read("man", "a.1", ".TP\n-a\n.nx b.1\n").unlistedFile("b.1", ".TP\n-b\n").ids())
        .containsExactly("-a", "-b");
  }

  @Test
  void aMultitableCellMayStartOnTheNextLine() {
    String manual =
        "@multitable {a} {b}\n@item\n@code{late}\n@tab x\n@item @tab y\n@item early @tab z\n@end multitable\n";
    assertThat(read("texinfo", "a.texi", manual).with("commands", "multitable").placed())
        .contains("late@3", "early@6")
        .hasSize(3);
  }
}
