package org.doccov;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.doccov.api.Report;
import org.doccov.testing.TestFiles;

/** Checks one class, whose keys and files a test gives, through the public API. */
final class ClassCheck {
  private final Path folder;

  ClassCheck(Path folder) {
    this.folder = folder;
  }

  ClassCheck file(String name, String text) {
    TestFiles.write(folder, name, text);
    return this;
  }

  Report report(String keys) {
    return Doccov.load(
            TestFiles.write(
                folder, "doccov.yml", "version: 1\nclasses: [{name: x, " + keys + "}]\n"))
        .check();
  }

  /** Each finding as its kind and identifier, and for a mismatch its fact. */
  List<String> findings(String keys) {
    Report report = report(keys);
    assertThat(report.errors()).isEmpty();
    return report.classes().get(0).findings().stream()
        .map(
            found ->
                (found.mismatch() == null ? found.kind().key() : found.mismatch().fact())
                    + " "
                    + found.id())
        .toList();
  }
}
