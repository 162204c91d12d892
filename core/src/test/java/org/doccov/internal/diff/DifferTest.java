package org.doccov.internal.diff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.doccov.api.ClassReport;
import org.doccov.api.Finding;
import org.doccov.api.FindingKind;
import org.doccov.api.Location;
import org.doccov.api.Problem;
import org.doccov.api.Severity;
import org.doccov.internal.facts.FactComparisons;
import org.doccov.spi.Entry;
import org.doccov.spi.Item;
import org.doccov.spi.Signature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DifferTest {
  private final Map<FindingKind, Severity> severities =
      new HashMap<>(
          Map.of(FindingKind.MISSING, Severity.ERROR, FindingKind.NONEXISTENT, Severity.ERROR));
  private final List<ClassPolicy.IgnorePattern> ignore = new ArrayList<>();
  private final List<Problem> warnings = new ArrayList<>();
  private Double minCoverage;
  private int minItems = 1;

  private record Text(String text) implements Signature {
    @Override
    public Optional<String> differenceFrom(Signature documented) {
      return equals(documented) ? Optional.empty() : Optional.of("they differ");
    }
  }

  private static List<Item> items(String file, String... ids) {
    return IntStream.range(0, ids.length)
        .mapToObj(i -> Item.of(ids[i], new Location(file, i + 1)))
        .toList();
  }

  private static Item entry(String id, int line, int start, boolean described) {
    return Item.of(id, new Location("m", line))
        .withEntry(new Entry(new Location("m", start), described));
  }

  private ClassReport compare(List<Item> code, List<Item> docs) {
    return new Differ(
            new ClassPolicy(
                "f",
                new Location("rules", 2),
                ignore,
                Map.of(),
                severities,
                List.of(FactComparisons.SIGNATURE),
                AliasPolicy.REQUIRED,
                false,
                minCoverage,
                minItems),
            code,
            docs)
        .compare(List.of(), warnings);
  }

  private static List<String> ids(ClassReport report, FindingKind kind) {
    return report.findings(kind).stream().map(Finding::id).toList();
  }

  @Test
  void aTypoIsReportedOnBothSidesWithEveryPlaceAndTheLikelyIntent() {
    ClassReport report =
        compare(
            items("h", "db_sync", "db_open", "db_sync"),
            items("m", "db_open", "db_snyc", "unrelated"));
    assertThat(report.findings(FindingKind.MISSING).get(0).locations())
        .containsExactly(new Location("h", 1), new Location("h", 3));
    assertThat(report.findings(FindingKind.NONEXISTENT))
        .extracting(Finding::suggestion)
        .containsExactly("db_sync", null);
    assertThat(report.coverage()).isEqualTo(50);
    assertThat(report.passed()).isFalse();
  }

  @Test
  void shortOptionsGetNoSuggestion() {
    assertThat(compare(items("h", "-a"), items("m", "-b")).findings())
        .extracting(Finding::suggestion)
        .containsOnlyNulls();
  }

  @Test
  void suggestionsStillComeWithFiftyThousandFindingsASide() {
    Random random = new Random(1);
    String[] code =
        Stream.generate(() -> "db_" + Long.toString(random.nextLong() >>> 1, 36))
            .limit(50_000)
            .toArray(String[]::new);
    String[] docs =
        Arrays.stream(code)
            .map(id -> new StringBuilder(id).insert(random.nextInt(id.length()), '$').toString())
            .toArray(String[]::new);
    assertThat(compare(items("h", code), items("m", docs)).findings(FindingKind.NONEXISTENT))
        .hasSize(50_000)
        .allMatch(finding -> finding.id().replace("$", "").equals(finding.suggestion()));
  }

  @Test
  void ignoreWorksOnBothSidesAndWarnsOfAnUnusedPattern() {
    ignore.add(new ClassPolicy.IgnorePattern("x*", new Location("rules", 5)));
    ignore.add(new ClassPolicy.IgnorePattern("gone", new Location("rules", 6)));
    assertThat(compare(items("h", "a", "x1"), items("m", "a", "x2")).passed()).isTrue();
    assertThat(warnings)
        .singleElement()
        .asString()
        .startsWith("rules:6: the ignore pattern 'gone'");
  }

  @Test
  void aCodeSideLeftWithTooFewItemsCannotPass() {
    ignore.add(new ClassPolicy.IgnorePattern("*", new Location("rules", 5)));
    assertThatThrownBy(() -> compare(items("h", "a"), items("m", "a")))
        .hasMessageContaining("0 items after 'ignore' took 1");
  }

  @Test
  void anExemptItemIsNotMissingAndStillExists() {
    List<Item> code = new ArrayList<>(items("h", "a", "b", "c"));
    code.replaceAll(item -> item.withExempt(!item.id().equals("a")));
    ClassReport report = compare(code, items("m", "a", "b"));
    assertThat(report.findings()).isEmpty();
    assertThat(report.declared()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({
    "ERROR,75,true",
    "ERROR,75.1,false",
    "WARNING,76,false",
    "OFF,76,false",
    "OFF,75,true"
  })
  void minCoverageAloneDecidesWhetherMissingItemsFail(
      Severity stated, double least, boolean passes) {
    severities.put(FindingKind.MISSING, stated);
    minCoverage = least;
    assertThat(compare(items("h", "a", "b", "c", "d"), items("m", "a", "b", "c")).passed())
        .isEqualTo(passes);
  }

  @Test
  void linesOfOneEntryAreNoDuplicatesAndOneDescriptionIsEnough() {
    severities.put(FindingKind.DUPLICATE, Severity.ERROR);
    severities.put(FindingKind.UNDESCRIBED, Severity.WARNING);
    ClassReport report =
        compare(
            items("h", "a", "b", "c"),
            List.of(
                entry("a", 1, 1, true),
                entry("a", 2, 1, true),
                entry("b", 5, 5, false),
                entry("b", 7, 7, true),
                entry("c", 9, 9, false)));
    assertThat(ids(report, FindingKind.DUPLICATE)).containsExactly("b");
    assertThat(ids(report, FindingKind.UNDESCRIBED)).containsExactly("c");
  }

  @Test
  void anEntryMismatchesOnlyIfNoneOfItsFormsIsDeclared() {
    severities.put(FindingKind.MISMATCHED, Severity.ERROR);
    List<Item> code =
        items("h", "a", "b").stream().map(item -> item.withSignature(new Text("int()"))).toList();
    List<Item> docs =
        List.of(
            entry("a", 1, 1, true).withSignature(new Text("long()")),
            entry("a", 2, 1, true).withSignature(new Text("int()")),
            entry("b", 5, 5, true).withSignature(new Text("long()")));
    assertThat(compare(code, docs).findings())
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(finding.message())
                  .isEqualTo("they differ; documented as 'long()', declared as 'int()'");
              assertThat(finding.locations())
                  .containsExactly(new Location("m", 5), new Location("h", 2));
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {"MISMATCHED", "UNDESCRIBED"})
  void aFindingThatHasNothingToLookAtCannotPass(FindingKind kind) {
    severities.put(kind, Severity.ERROR);
    assertThatThrownBy(() -> compare(items("h", "a"), items("m", "a")))
        .hasMessageContaining("is on, but");
  }

  @Provide
  Arbitrary<String[]> sides() {
    return Arbitraries.strings()
        .withChars("ab")
        .ofMinLength(1)
        .ofMaxLength(4)
        .array(String[].class)
        .ofMaxSize(20);
  }

  @Property(seed = "1", tries = 300)
  void theFindingsAreTheTwoSetDifferencesInAnyOrderOfInput(
      @ForAll("sides") String[] codeIds, @ForAll("sides") String[] docsIds) {
    minItems = 0;
    List<Item> code = new ArrayList<>(items("h", codeIds));
    List<Item> docs = new ArrayList<>(items("m", docsIds));
    ClassReport report = compare(code, docs);
    assertThat(ids(report, FindingKind.MISSING))
        .isEqualTo(
            Arrays.stream(codeIds)
                .distinct()
                .filter(id -> !List.of(docsIds).contains(id))
                .toList());
    assertThat(ids(report, FindingKind.NONEXISTENT))
        .isEqualTo(
            Arrays.stream(docsIds)
                .distinct()
                .filter(id -> !List.of(codeIds).contains(id))
                .toList());
    assertThat(report.covered() + ids(report, FindingKind.MISSING).size())
        .isEqualTo(report.declared());
    Collections.reverse(code);
    Collections.reverse(docs);
    assertThat(compare(code, docs)).isEqualTo(report);
  }
}
