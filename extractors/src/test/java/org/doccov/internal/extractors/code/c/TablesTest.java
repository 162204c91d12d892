package org.doccov.internal.extractors.code.c;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.doccov.api.Problem;
import org.doccov.testing.Extraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TablesTest {
  @TempDir Path folder;

  private Extraction table(String code) {
    return new Extraction(new CTableExtractor(), folder).file("a.c", code);
  }

  @Test
  void readsRowsHoweverTheyAreWritten() {
    Extraction extraction =
        table(
                """
            #define NAME "macro"
            #define ROW(n) { #n, 0 },
            static const char constant[] = "constant";
            int main(void) {
              static struct option const all[] = {
                { "plain", 0 }, { "ad" "joined\\x21" }, { N_("marked") }, { (char *) "cast" },
                { .val = 1, .name = "designated" }, [7] = { NAME }, ROW(made) { constant },
            #if A
                { "one",
            #else
                { "other",
            #endif
                  1 },
                {
            #if B
                  "inner"
            #elif 0
                  "dead"
            #else
                  "else"
            #endif
                },
                { NULL }, { 0 }, {}
              };
              struct other rest[] = { { "not this" } };
            }
            """)
            .with("type", "option");
    assertThat(extraction.placed())
        .containsExactly(
            "plain@6",
            "adjoined!@6",
            "marked@6",
            "cast@6",
            "designated@7",
            "macro@7",
            "made@7",
            "constant@7",
            "one@9",
            "other@11",
            "inner@16",
            "else@20");
    assertThat(extraction.workspace().warnings()).isEmpty();
  }

  @Test
  void findsAMemberThroughTheStructureInAnotherFile() {
    Extraction extraction =
        table(
                "word words[] = { { 1, 0, f, \"a\" }, { .parse = f, \"b\" }, { .text = FROM_HEADER } };")
            .file(
                "a.h",
                """
                #define FROM_HEADER "c"
                struct w { unsigned id : 4, : 2, flag : 1; int (*parse)(int, int); char *text; };
                typedef struct w word;
                """)
            .with("variable", "words");
    assertThat(extraction.with("field", "text").ids()).containsExactly("a", "b", "c");
    assertThat(extraction.with("field", "4").ids()).containsExactly("a", "b", "c");
    assertThatThrownBy(extraction.with("field", "txet")::items)
        .hasMessageContaining("id, flag, parse, text");
  }

  @Test
  void readsArraysOfStringsAnonymousStructuresAndCompoundLiterals() {
    String code =
        """
        const char *const t1[] = { "a", [2] = "b", NULL };
        static struct { const char *name; int value; } t2[] = { { "c", 1 } };
        void f(void) { const struct option *t3 = (struct option[]) { { "d" } }; }
        """;
    assertThat(table(code).with("variable", "t.").ids()).containsExactly("a", "b", "c", "d");
  }

  @Test
  void refusesToGuessWhereAMemberStands() {
    Extraction extraction =
        table("struct k t[] = {\n{ \"a\" } };").with("type", "k").with("field", "name");
    assertThatThrownBy(extraction::items)
        .hasMessageContaining("a.c:2")
        .hasMessageContaining("a position");
  }

  @Test
  void skipsRowsWithTheirAliasesAndYieldsCharacters() {
    String code =
        """
        #define HIDDEN 2
        enum { KEY_X = 'x', KEY_LONG = 256 };
        struct argp_option o[] = {
          { "list", 't' }, { "secret", 's', 0, HIDDEN }, { "alias", 'a', 0, ALIAS },
          { "ex", KEY_X }, { "long", KEY_LONG }, { "also", -1, 0, ALIAS }, { "dry" "-run" }, { "-test" } };
        """;
    Extraction extraction =
        table(code)
            .with("type", "argp_option")
            .with("unless", "HIDDEN|\"-.*")
            .with("alias", "ALIAS");
    assertThat(extraction.with("prefix", "--").ids())
        .containsExactly("--list", "--ex", "--long", "--also", "--dry-run");
    assertThat(extraction.with("prefix", "-").with("field", "key").ids())
        .containsExactly("-t", "-x");
    assertThat(extraction.workspace().warnings()).isEmpty();
  }

  @Test
  void warnsOfRowsThatItCannotSee() {
    Extraction extraction =
        table(
                "struct option o[] = {\n{ \"a\" },\n{ HELP_OPTION },\nMORE_ROWS\n{ \"b\" },\n#include \"rows.def\"\n};")
            .with("type", "struct option");
    assertThat(extraction.ids()).containsExactly("a", "b");
    assertThat(extraction.workspace().warnings())
        .extracting(Problem::line)
        .containsExactly(3, 4, 6);
  }

  @Test
  void warnsOfAMacroThatMakesAllTheFieldsOfARow() {
    Extraction extraction =
        table("struct command all[] = { { MAKE(\"get\", 1) } };")
            .with("type", "command")
            .with("field", "2");
    assertThat(extraction.ids()).isEmpty();
    assertThat(extraction.workspace().warnings().toString()).contains("the value of MAKE");
  }

  @Test
  void exemptsRowsWithAnIgnoreComment() {
    String code =
        """
        // doccov:ignore
        int unrelated(void);
        struct option o[] = {
          { "a" },
          { "b" }, /* doccov:ignore */
          /* doccov:ignore */
          {
            .name = "c" },
          { "d" } };
        """;
    assertThat(table(code).with("type", "option").exemptIds()).containsExactly("b", "c");
  }

  @Test
  void needsATypeOrAVariable() {
    assertThatThrownBy(table("")::items).hasMessageContaining("add 'type' or 'variable'");
  }
}
