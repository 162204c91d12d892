package org.doccov;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.doccov.api.Finding;
import org.doccov.api.FindingKind;
import org.doccov.api.Report;
import org.doccov.internal.extractors.Extractors;
import org.doccov.internal.rules.Preset;
import org.doccov.internal.rules.tree.ConfigNode;
import org.doccov.spi.Item;
import org.doccov.spi.OptionArgument;
import org.doccov.spi.Spellings;
import org.doccov.testing.Extraction;
import org.doccov.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CPresetsTest {
  @TempDir Path folder;

  /** What a preset leaves undocumented when the docs are empty. */
  private List<String> missing(String preset, String code) {
    TestFiles.write(folder, "main.c", code);
    String rules =
        "{version: 1, classes: [{name: items, code: {preset: "
            + preset
            + ", files: main.c}, docs: {extractor: list, items: none}}]}";
    Report report = Doccov.load(TestFiles.write(folder, "doccov.yml", rules)).check();
    assertThat(report.warnings()).isEmpty();
    return report.classes().get(0).findings().stream()
        .filter(finding -> finding.kind() == FindingKind.MISSING)
        .map(Finding::id)
        .toList();
  }

  @Test
  void getoptLongYieldsLongOptionsAndGetoptTheShortOnes() {
    String code =
        """
        struct option all[] = { {"dry" "-run", 0, 0, 'n'}, {"-for-tests", 0, 0, 1}, {0} };
        int main(int c, char **v) { return getopt_long(c, v, "no:", all, 0); }
        """;
    assertThat(missing("getopt-long", code)).containsExactly("--dry-run");
    assertThat(missing("getopt", code)).containsExactlyInAnyOrder("-n", "-o");
  }

  @Test
  void argpYieldsBothFormsLessHiddenOptionsAndHeadings() {
    String code =
        """
        static struct argp_option all[] = {
          {0, 0, 0, 0, "Modes:"}, {"list", 't'}, {"show", 0, 0, OPTION_ALIAS}, {0, 'x'},
          {"level", LEVEL_KEY}, {"secret", 's', 0, OPTION_HIDDEN}, {"gnu", 0, 0, OPTION_DOC}, {0} };
        """;
    assertThat(missing("argp", code))
        .containsExactlyInAnyOrder("--list", "-t", "--show", "-x", "--level");
  }

  /** Each item with its argument and its spellings. */
  private List<String> facts(String preset, String code) {
    TestFiles.write(folder, "main.c", code);
    List<String> found = new ArrayList<>();
    for (ConfigNode.Mapping source : Preset.named(preset).sources()) {
      Extraction extraction =
          new Extraction(Extractors.named(text(source.fields().get("extractor").value())), folder)
              .file("main.c", code)
              .wanting(OptionArgument.FACT)
              .wanting(Spellings.FACT);
      source.fields().values().stream()
          .filter(field -> !field.key().equals("extractor"))
          .forEach(field -> extraction.with(field.key(), value(field.key(), field.value())));
      for (Item item : extraction.items()) {
        Spellings spellings = item.fact(Spellings.FACT);
        found.add(
            item.id()
                + (item.exempt() ? "? " : " ")
                + item.fact(OptionArgument.FACT)
                + (spellings == null
                    ? ""
                    : " " + String.join(",", new TreeSet<>(spellings.names()))));
      }
    }
    return found;
  }

  private static String text(ConfigNode node) {
    return ((ConfigNode.Scalar) node).text();
  }

  private static Object value(String key, ConfigNode node) {
    if (node instanceof ConfigNode.Mapping map) {
      return map.fields().values().stream()
          .collect(Collectors.toMap(ConfigNode.Field::key, field -> text(field.value())));
    }
    if (!(node instanceof ConfigNode.Scalar)) {
      return ((ConfigNode.Sequence) node).elements().stream().map(CPresetsTest::text).toList();
    }
    return text(node).equals("true")
        ? (Object) true
        : key.equals("argument") ? (Object) Integer.valueOf(text(node)) : text(node);
  }

  @Test
  void getoptLongJoinsOnlyRowsThatDoTheSame() {
    String code =
        """
      enum { COLOR = 100, SYNC };
      struct option all[] = { {"all", no_argument, 0, 'a'}, {"every", 0, NULL, 'a'}, {"color", 2, 0, COLOR}, {"colour", optional_argument, 0, COLOR},
        {"one", required_argument, 0, 0}, {"two", 1, 0, 0}, {"fast", 0, &mode, 'f'}, {"slow", 0, &mode, 's'}, {"other", 0, &level, 'f'},
        {"off", 0, &mode, 0}, {"none", 0, &mode, 0}, {"sync", 0, 0, SYNC}, {"no-sync", 0, 0, SYNC}, {"-test", UNKNOWN, 0, 1}, {0} };
      int main(int c, char **v) { return getopt_long(c, v, ":ab:c::", all, 0); }
      """;
    assertThat(facts("getopt-long", code))
        .containsExactly(
            "--all NONE --all,--every,-a",
            "--every NONE --all,--every,-a",
            "--color OPTIONAL --color,--colour",
            "--colour OPTIONAL --color,--colour",
            "--one REQUIRED --one",
            "--two REQUIRED --two",
            "--fast NONE --fast",
            "--slow NONE --slow",
            "--other NONE --other",
            "--off NONE --none,--off",
            "--none NONE --none,--off",
            "--sync NONE --sync",
            "--no-sync NONE --no-sync",
            "---test? null ---test");
    assertThat(facts("getopt", code)).containsExactly("-a NONE", "-b REQUIRED", "-c OPTIONAL");
  }

  @Test
  void anArgpAliasHasTheArgumentOfItsOptionButIsHiddenOnlyByItself() {
    String code =
        """
      struct argp_option all[] = { {"old", 'o', "N", OPTION_HIDDEN}, {"new", 110, 0, OPTION_ALIAS}, {"color", 300, N_("WHEN"), OPTION_ARG_OPTIONAL},
        {"quiet", 'q'}, {"silent", 0, 0, OPTION_ALIAS}, {"gnu", 0, 0, OPTION_DOC}, {"posix", 0, 0, OPTION_ALIAS}, {0} };
      """;
    assertThat(facts("argp", code))
        .containsExactly(
            "--new REQUIRED --new,-n",
            "--color OPTIONAL --color",
            "--quiet NONE --quiet,--silent,-q",
            "--silent NONE --quiet,--silent,-q",
            "-n REQUIRED --new,-n",
            "-q NONE --quiet,--silent,-q");
  }

  @Test
  void poptAndGlibTellArgumentsFromTheirFlags() {
    assertThat(
            facts(
                "popt",
                "#define POPT_ARG_INT 2\nstruct poptOption t[] = { {\"n\", 'n', POPT_ARG_INT}, {\"v\", 0, POPT_ARG_VAL | POPT_ARGFLAG_DOC_HIDDEN}, {\"o\", 0, POPT_ARG_STRING | POPT_ARGFLAG_OPTIONAL} };"))
        .containsExactly(
            "--n REQUIRED --n,-n", "--v? NONE --v", "--o OPTIONAL --o", "-n REQUIRED --n,-n");
    assertThat(
            facts(
                "glib-options",
                "GOptionEntry t[] = { {\"a\", 0, 0, G_OPTION_ARG_NONE}, {\"b\", 0, G_OPTION_FLAG_NO_ARG, G_OPTION_ARG_CALLBACK}, {\"c\", 0, G_OPTION_FLAG_HIDDEN, G_OPTION_ARG_INT} };"))
        .containsExactly("--a NONE --a", "--b NONE --b", "--c? REQUIRED --c");
  }

  @Test
  void getenvKnowsTheSecureForm() {
    assertThat(
            missing(
                "getenv", "void f(void) { getenv(\"A\"); secure_getenv(\"B\"); setenv(\"C\"); }"))
        .containsExactlyInAnyOrder("A", "B");
  }
}
