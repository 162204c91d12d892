package org.doccov.internal.init.match;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doccov.api.Location;
import org.doccov.internal.init.groups.CodeGroup;
import org.doccov.internal.init.groups.DocsIndex;
import org.doccov.internal.init.groups.DocsList;
import org.doccov.spi.Item;
import org.doccov.spi.NameGroup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PairFinderTest {
  private final List<CodeGroup> code = new ArrayList<>();
  private final List<DocsList> docs = new ArrayList<>();

  private void code(String file, String label, NameGroup.Kind kind, String names) {
    code.add(
        new CodeGroup(
            Map.of("extractor", label),
            List.of(file),
            kind,
            label,
            new LinkedHashSet<>(List.of(names.split(" "))),
            Set.of(),
            List.of(),
            0,
            false));
  }

  private void docs(String file, String section, String names) {
    NameGroup group =
        new NameGroup(Map.of("extractor", "man"), file, null, NameGroup.Kind.ENTRIES, "")
            .withScopes(List.of(section));
    docs.add(
        new DocsList(
            group,
            null,
            Map.of(),
            Stream.of(names.split(" "))
                .map(name -> Item.of(name, new Location(file, 1)))
                .toList()));
  }

  private List<Pairing> pairings() {
    return new PairFinder(code, keys -> 0, new DocsIndex(docs)).find();
  }

  private List<String> pairs() {
    return pairings().stream()
        .map(
            pairing ->
                pairing.code().stream()
                        .map(candidate -> candidate.group().label() + candidate.family())
                        .collect(Collectors.joining("+"))
                    + " "
                    + pairing.docs().stream().map(DocsList::title).collect(Collectors.joining("+")))
        .toList();
  }

  @Test
  void aFewPlainWordsAreChance() {
    code("a.c", "modes", NameGroup.Kind.NAMES, "all none auto");
    docs("a.1", "Colours", "all none auto");
    assertThat(pairs()).isEmpty();
  }

  @Test
  void eachProgramGetsItsOwnSectionThoughTheyShareOptions() {
    code("fly.c", "fly", NameGroup.Kind.OPTIONS, "--high --low --zero --loop");
    code("reel.c", "reel", NameGroup.Kind.OPTIONS, "--high --low --zero --brake");
    docs("m.texi", "fly", "--high --low --zero");
    docs("m.texi", "reel", "--high --low --zero");
    assertThat(pairs()).containsExactlyInAnyOrder("fly fly", "reel reel");
  }

  @Test
  void theTableWinsOverTheCallsThatRepeatSomeOfIt() {
    code("use.c", "get", NameGroup.Kind.NAMES, "max-size min-size log-file");
    code("table.c", "table", NameGroup.Kind.NAMES, "max-size min-size log-file log-level pid-file");
    docs("a.5", "Settings", "max-size min-size log-file log-level");
    assertThat(pairs()).containsExactly("table Settings");
  }

  @Test
  void aFurtherGroupJoinsWhileItBringsNames() {
    code("a.c", "table", NameGroup.Kind.NAMES, "a_one a_two a_three a_four");
    code("b.c", "add", NameGroup.Kind.NAMES, "b_one b_two b_three");
    code("c.c", "log", NameGroup.Kind.NAMES, "b_one x_one x_two x_three x_four");
    docs("a.5", "Variables", "a_one a_two a_three a_four b_one b_two b_three");
    assertThat(pairs()).containsExactly("table+add Variables");
  }

  @Test
  void constantsPairByTheirFamily() {
    code(
        "a.h",
        "macros:",
        NameGroup.Kind.CONSTANTS,
        "KV_OPT_FAST KV_OPT_SAFE KV_OPT_SYNC KV_MAJOR KV_MINOR KV_API");
    docs("a.3", "Options", "KV_OPT_FAST KV_OPT_SAFE KV_OPT_SYNC");
    assertThat(pairs()).containsExactly("macros:KV_OPT_ Options");
  }

  @ParameterizedTest
  @CsvSource({
    "OPT_MAX_SIZE OPT_LOG_FILE OPT_PID_FILE, max-size log-file pid-file, OPT_, '', ''",
    "MaxSizeCheck LogFileCheck PidFileCheck, MaxSize LogFile PidFile, '', Check, ''",
    "HOME PORT USER, KV_HOME KV_PORT KV_USER, '', '', KV_"
  })
  void aPrefixOrSuffixOfOneSideIsWorkedOut(
      String declared, String documented, String codePrefix, String codeSuffix, String docsPrefix) {
    code("a.c", "table", NameGroup.Kind.NAMES, declared);
    docs("a.5", "Settings", documented);
    assertThat(pairings())
        .singleElement()
        .extracting(pairing -> pairing.main().affixes())
        .isEqualTo(new Affixes(codePrefix, codeSuffix, docsPrefix));
  }

  @Test
  void lettersAloneNeedThePagesNameOrACloseFit() {
    code("fly.c", "fly", NameGroup.Kind.OPTIONS, "-a -b -c -d -e -f -g");
    docs("other.1", "OPTIONS", "-a -b -c");
    assertThat(pairs()).isEmpty();
    docs.clear();
    docs("fly.1", "OPTIONS", "-a -b -c");
    assertThat(pairs()).hasSize(1);
  }
}
