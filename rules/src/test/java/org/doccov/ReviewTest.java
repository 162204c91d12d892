package org.doccov;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.doccov.api.ClassReport;
import org.doccov.api.Report;
import org.doccov.internal.report.common.FindingText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReviewTest {
  private static final String SIDES =
      "code: {extractor: list, items: [kept, inner, fresh]}, docs: {extractor: list, items: [kept, other]}";
  @TempDir Path folder;

  @Test
  void namesToReviewFailNothingButStayInSight() {
    Report report = new ClassCheck(folder).report("review: [inner, other, fresh], " + SIDES);
    ClassReport result = report.classes().get(0);
    assertThat(report.passed()).isTrue();
    assertThat(report.warnings()).isEmpty();
    assertThat(result.toReview())
        .extracting(found -> found.kind().key() + " " + found.id())
        .containsExactlyInAnyOrder("missing inner", "missing fresh", "nonexistent other");
    assertThat(FindingText.counts(result)).isEqualTo("1 of 3 documented (33.3%); 3 to review");
  }

  @Test
  void aNameIsNoGlob() {
    assertThat(new ClassCheck(folder).findings("review: [inner, 'f*', other], " + SIDES))
        .containsExactly("missing fresh");
  }

  @Test
  void aNameThatNoLongerDiffersGivesAWarning() {
    assertThat(new ClassCheck(folder).report("review: kept, " + SIDES).warnings())
        .singleElement()
        .asString()
        .contains("'kept'", "remove it from 'review'");
  }

  @Test
  void aBaselineLeavesThemToReview() {
    ClassReport result =
        new ClassCheck(folder)
            .file(
                "doccov-baseline.json",
                "{\"version\": 1, \"findings\": [{\"class\": \"x\", \"kind\": \"missing\", \"id\": \"fresh\"}]}")
            .report("review: [inner, other], " + SIDES)
            .classes()
            .get(0);
    assertThat(FindingText.counts(result)).endsWith("1 in the baseline, 2 to review");
  }

  @Test
  void aClassThatDemandsNoEntryClaimsNoCoverage() {
    Report report =
        new ClassCheck(folder)
            .report(
                "min-items: 0, code: {extractor: list, items: a, optional: true}, docs: {extractor: list, items: a}");
    assertThat(FindingText.counts(report.classes().get(0))).isEqualTo("no name needs an entry");
  }
}
