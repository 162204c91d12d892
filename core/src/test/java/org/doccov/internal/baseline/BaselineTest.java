package org.doccov.internal.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.doccov.api.ClassReport;
import org.doccov.api.DoccovException;
import org.doccov.api.EditorialFinding;
import org.doccov.api.Finding;
import org.doccov.api.FindingKind;
import org.doccov.api.Location;
import org.doccov.api.Report;
import org.doccov.api.Severity;
import org.doccov.spi.InputFile;
import org.doccov.spi.SourceText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BaselineTest {
  /** As release 1.0.0 writes it. Every later release must read it. */
  private static final String VERSION_1 =
      """
      {
        "version": 1,
        "findings": [
          {"class": "f", "kind": "missing", "id": "a"},
          {"class": "f", "kind": "missing", "id": "b"}
        ],
        "editorial": [
          {"file": "m.texi", "check": "fixmes", "message": "Later", "count": 2}
        ]
      }
      """;

  private static Baseline parse(String text) {
    return BaselineFile.parse(new SourceText(new InputFile(Path.of("b.json"), "b.json"), text));
  }

  private static ClassReport missing(String name, int line, Collection<String> ids) {
    List<Finding> findings =
        ids.stream()
            .map(
                id ->
                    new Finding(
                        FindingKind.MISSING,
                        id,
                        Severity.ERROR,
                        List.of(new Location("h", line)),
                        null,
                        null))
            .toList();
    return new ClassReport(name, ids.isEmpty(), ids.size(), 0, findings, 0, null);
  }

  private static Report report(int fixmes, ClassReport... classes) {
    List<EditorialFinding> editorial =
        IntStream.range(0, fixmes)
            .mapToObj(
                i ->
                    new EditorialFinding(
                        "fixmes", Severity.ERROR, "Later", new Location("m.texi", i + 1)))
            .toList();
    return new Report(List.of(classes), editorial, List.of(), List.of());
  }

  @Test
  void theFileIsSortedWithOneFindingALine() {
    assertThat(
            BaselineFile.format(
                Baseline.EMPTY.updatedBy(
                    report(2, missing("f", 1, List.of("b", "a"))), true, false)))
        .isEqualTo(VERSION_1);
  }

  @Test
  void onlyNewFindingsRemainAndPaidDebtIsNamedWithItsLine() {
    Report left = parse(VERSION_1).apply(report(3, missing("f", 9, List.of("a", "c"))), true);
    assertThat(left.classes().get(0).findings()).extracting(Finding::id).containsExactly("c");
    assertThat(left.classes().get(0).baselined()).isEqualTo(1);
    assertThat(left.editorial()).hasSize(1);
    assertThat(left.warnings())
        .singleElement()
        .asString()
        .startsWith("b.json:5: the baseline entry for missing 'b'");
  }

  @Test
  void aRunOfSomeClassesLeavesTheOtherEntriesAlone() {
    Report other = report(0, missing("g", 1, List.of("z")));
    assertThat(parse(VERSION_1).apply(other, false).warnings()).isEmpty();
    assertThat(parse(VERSION_1).updatedBy(other, false, false).size()).isEqualTo(5);
    assertThat(parse(VERSION_1).updatedBy(other, true, false).size()).isEqualTo(1);
  }

  @Test
  void whatAMergeLeavesIsAccepted() {
    String row = "{\"class\": \"f\", \"kind\": \"missing\", \"id\": \"a\"},";
    assertThat(parse("{\"version\": 1, \"findings\": [" + row + row + "]}").size()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "[]",
        "{'trunc",
        "{'findings': []}",
        "{'version': 1}",
        "{'version': '1', 'findings': []}",
        "{'version': 1, 'findings': [{'class': 'f'}]}",
        "{'version': 1, 'findings': [{'class': 'f', 'kind': 'x', 'id': 'a'}]}",
        "{'version': 1, 'findings': []} {}",
        "{'version': 1, 'findings': [], 'name': 'a package'}",
        "{'version': 1, 'findings': [\n<<<<<<< HEAD"
      })
  void aDamagedFileIsRefused(String text) {
    assertThatThrownBy(() -> parse(text.replace('\'', '"')))
        .isInstanceOf(DoccovException.class)
        .hasMessageContaining("damaged");
  }

  @Test
  void aNewerFileAsksForAnUpgrade() {
    assertThatThrownBy(() -> parse("{\"debts\": {}, \"version\": 3}"))
        .hasMessageContaining("upgrade doccov");
  }

  @Provide
  Arbitrary<Set<String>> ids() {
    return Arbitraries.strings()
        .withChars("a\"\\\nö")
        .ofMinLength(1)
        .ofMaxLength(2)
        .set()
        .ofMaxSize(12);
  }

  @Property(seed = "1", tries = 200)
  void aStoredBaselineHoldsExactlyTheOldFindingsWhereverTheyMove(
      @ForAll("ids") Set<String> old, @ForAll("ids") Set<String> now) {
    Baseline stored =
        parse(
            BaselineFile.format(
                Baseline.EMPTY.updatedBy(report(0, missing("f", 1, old)), true, false)));
    Report today = report(0, missing("f", 99, now));
    Report left = stored.apply(today, true);
    assertThat(left.classes().get(0).findings())
        .extracting(Finding::id)
        .isEqualTo(now.stream().filter(id -> !old.contains(id)).toList());
    assertThat(left.passed()).isEqualTo(old.containsAll(now));
    assertThat(left.warnings()).hasSize((int) old.stream().filter(id -> !now.contains(id)).count());

    Baseline pruned = stored.updatedBy(today, true, true);
    assertThat(pruned.countBeyond(stored)).isZero();
    assertThat(pruned.apply(today, true))
        .isEqualTo(new Report(left.classes(), List.of(), List.of(), List.of()));
  }
}
