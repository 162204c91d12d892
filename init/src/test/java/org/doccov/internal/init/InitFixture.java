package org.doccov.internal.init;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.doccov.Doccov;
import org.doccov.api.Report;
import org.doccov.internal.run.Parallel;
import org.doccov.internal.run.Workspace;
import org.doccov.testing.TestFiles;
import org.junit.jupiter.api.io.TempDir;

/** A made-up project, and what its first rules find. */
abstract class InitFixture {
  static final List<String> WORDS =
      List.of(
          "amber", "birch", "cedar", "delta", "ember", "fjord", "grove", "heron", "inlet", "jetty",
          "knoll", "larch");

  static final String OPTIONS_PAGE = ".TH KV 1\n.SH OPTIONS\n";

  @TempDir Path folder;
  Init.Proposal proposal;

  static String each(String format) {
    return WORDS.stream()
        .map(
            word ->
                format
                    .replace("@", word)
                    .replace("^", word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
                    .replace("~", word.toUpperCase(Locale.ROOT)))
        .collect(Collectors.joining());
  }

  void file(String name, String text) {
    TestFiles.write(folder, name, text);
  }

  List<String> findings() {
    proposal =
        Parallel.onLargeStack(
            () ->
                Init.run(
                    new Workspace(folder), new Init.Request(false, false, false), phase -> {}));
    return check();
  }

  List<String> check() {
    Report report = Doccov.load(folder.resolve("doccov.yml")).check();
    assertThat(report.errors()).as(proposal.rules()).isEmpty();
    assertThat(report.warnings()).as(proposal.rules()).isEmpty();
    return report.classes().stream()
        .flatMap(each -> each.findings().stream())
        .map(finding -> finding.kind().key() + " " + finding.id())
        .toList();
  }
}
