package org.doccov.internal.extractors.docs.texinfo;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.doccov.internal.extractors.docs.outline.PartKind;
import org.doccov.internal.extractors.docs.outline.PartSelection;
import org.doccov.internal.run.Workspace;
import org.doccov.internal.texinfo.UnbuiltCheckout;
import org.doccov.internal.text.LeadingSpans;
import org.doccov.spi.Discovery;
import org.doccov.spi.Item;
import org.doccov.spi.NameGroup;
import org.doccov.testing.Extraction;
import org.doccov.testing.Fuzzer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TexinfoDiscoveryTest {
  static final String MANUAL =
      """
      \\input texinfo
      @defcodeindex op
      @node Top
      @top Zk
      @node Use
      @chapter Using zk
      @table @option
      @item @option{-a}, @option{--all}
      @opindex --all
      Everything. @c not text
      @table @asis
      @item Default
      off
      @end table

      See @code{zk_old}.
      @example
      @group
      $ zk   -a @var{file} @c hidden
      @end group
      @end example
      @item -b
      Both.
      @end table
      @node Keys
      @section Keys
      @multitable @columnfractions .5 .5
      @headitem Key @tab Default
      @item @code{port}
      @tab 80
      or so
      @item host @tab none
      @end multitable
      @itemize @bullet
      @item
      @code{ZK_HOME}: the home.
      @end itemize
      @node API
      @chapter Library
      @deftypefun enum zk_result zk_run (void)
      @end deftypefun
      @deftp {Data Type (C)} zk_t
      @end deftp
      @defvar zk_errno
      @end defvar
      @bye
      """;

  @TempDir Path folder;

  private Extraction read(String text) {
    return new Extraction(new TexinfoExtractor(), folder).file("doc/zk.texi", text);
  }

  private static List<String> ids(NameGroup group) {
    return group.items().stream().map(Item::id).toList();
  }

  @Test
  void groupsLieWithinNodes() {
    assertThat(read(MANUAL).groups())
        .filteredOn(group -> group.kind() != NameGroup.Kind.MENTIONS)
        .extracting(group -> group.scopes() + " " + group.kind() + " " + ids(group))
        .contains(
            "[Use] ENTRIES [-a, --all, -b]",
            "[Use] ENTRIES [Default]",
            "[Use] ENTRIES [--all]",
            "[API] FUNCTIONS [zk_run]",
            "[API] TYPES [zk_t]",
            "[API] VARIABLES [zk_errno]",
            "[] ENTRIES [Using zk, Library]",
            "[Use] ENTRIES [Keys]",
            "[Use, Keys] ENTRIES [port, host]",
            "[Use, Keys] ENTRIES [ZK_HOME: the home.]");
  }

  @Test
  void theKeysOfEachGroupYieldExactlyItsItems() {
    for (NameGroup group : read(MANUAL).groups()) {
      Extraction run = read(MANUAL);
      group
          .keys()
          .forEach(
              (key, value) -> {
                if (!key.equals("extractor")) {
                  run.with(key, value);
                }
              });
      if (!group.scopes().isEmpty()) {
        run.with("node", group.scopes().get(group.scopes().size() - 1));
      }
      if (group.kind() == NameGroup.Kind.MENTIONS && group.scopes().equals(List.of("Use"))) {
        run.with("exclude-node", "Keys");
      }
      assertThat(run.ids()).as(group.keys() + " in " + group.scopes()).isEqualTo(ids(group));
    }
  }

  @Test
  void entriesKeepTheirTextCellsAndSpans() {
    Item all = read(MANUAL).with("commands", "item").items().get(0);
    assertThat(all.entry().text()).isEqualTo("Everything.\nDefault: off\nSee zk_old.\n");
    assertThat(all.fact(LeadingSpans.FACT).texts()).containsExactly("-a", "--all");
    for (Extraction rows :
        List.of(
            read(MANUAL).with("commands", "multitable"),
            read(MANUAL).with("select", "table-cell"))) {
      assertThat(rows.items().get(0).entry().cells()).containsEntry("Default", "80 or so");
    }
  }

  @Test
  void mentionsComeFromTheWholeManual() {
    assertThat(read(MANUAL).with("node", "API").mentions().placed())
        .containsExactly(
            "-a@8", "--all@8", "zk_old@16", "$ zk   -a file\n@19", "port@29", "ZK_HOME@36");
  }

  @Test
  void verbatimTextAndFilesAreExamples() {
    Extraction manual =
        read("@verbatim\n@code{a}\n@end verbatim\n@verbatiminclude help.txt\n")
            .unlistedFile("doc/help.txt", "b\n");
    assertThat(manual.mentions().ids()).containsExactly("@code{a}\n", "b\n");
  }

  @Test
  void selectTakesThePartsOfCodeBlocksThatOtherFormatsHave() {
    assertThat(TexinfoExtractor.SELECT.choices())
        .containsAll(PartSelection.selectKey(PartKind.HEADING).choices());
  }

  @Test
  void anUndefinedEntryMacroGivesAWarning() {
    Extraction chapter =
        read("@table @code\n@optItem{-a}\n@item -b\n@end table\n@standards{ISO}\n");
    assertThat(chapter.ids()).isEmpty();
    assertThat(chapter.workspace().warnings()).isEmpty();
    assertThat(chapter.explanations()).singleElement().asString().endsWith("come from table");
    assertThat(chapter.with("commands", "item").ids()).containsExactly("-b");
    assertThat(chapter.workspace().warnings().toString())
        .contains("zk.texi:2", "@optItem is not defined");
  }

  @Test
  void theSectionLetsAnUnbuiltCheckoutBeRead() {
    String text =
        """
        @include version.texi
        @include shared.texi
        @include @value{top}/lib/api.texi
        @include a.c.texi
        @include b.c.texi
        @include c.c.texi
        @include d.c.texi
        """;
    Extraction manual =
        read(text)
            .unlistedFile("common/shared.texi", "@include made.texi\n")
            .unlistedFile("lib/api.texi", "");
    Workspace workspace = manual.workspace();
    assertThat(
            UnbuiltCheckout.settings(
                workspace,
                List.of(workspace.file("doc/zk.texi")),
                List.of("doc/zk.texi", "common/shared.texi", "lib/api.texi")))
        .isEqualTo(
            Map.of(
                "include",
                List.of("common"),
                "set",
                Map.of("top", "."),
                "optional-includes",
                List.of("*.c.texi", "made.texi")));
  }

  @Test
  void manualsAndChaptersAreAccepted() {
    Discovery discovery = new TexinfoExtractor().discovery();
    assertThat(discovery.accepts("zk.texi", () -> MANUAL)).isTrue();
    assertThat(discovery.accepts("api.texi", () -> "@node API\n@chapter API\n")).isTrue();
    assertThat(discovery.accepts("macros.texi", () -> "@macro a\n@end macro\n")).isFalse();
  }

  @Test
  void mutationsOfAManualNeverCrashTheGroups() {
    assertThat(
            Fuzzer.run(
                List.of(MANUAL),
                text -> {
                  read(text).groups();
                  read(text)
                      .with("commands", List.of("item", "multitable", "deffn"))
                      .with("select", List.of("heading", "table-cell", "example"))
                      .items();
                }))
        .isPositive();
  }

  @Test
  void aMenuThatIsNeverClosedHidesNoPart() {
    assertThat(read("@menu\n* A::\n@node A\n@chapter First\n").with("select", "heading").ids())
        .containsExactly("First");
  }

  @Test
  void pastedHelpIsReadButAnExampleOfAnOptionIsNot() {
    String help =
        "@example\n  -a, --all=@var{n}    Everything\n  -b, --both   Two things\n@end example\n";
    assertThat(read(help).with("select", "help-option").ids())
        .containsExactly("-a, --all=n", "-b, --both");
    assertThat(
            read("@table @option\n@item -x\n" + help + "@end table\n")
                .with("select", "help-option")
                .ids())
        .isEmpty();
  }
}
