package org.doccov;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '^',
      value = {
        "strings~ pane_id~ add(\"pane_id\");~ true",
        "strings~ --all~ is(\"all\");~ true",
        "strings~ KV_HOME~ f(\"KV_HOME=%s\");~ true",
        "strings~ kv.ssl.port~ a = \"kv.\" + \"ssl\" + \".port\";~ true",
        "strings~ theme-red~ f(\"theme-%s\", \"red\");~ true",
        "strings~ -x~ case 'x': break;~ true",
        "code~ KV_BUSY~ X(BUSY) KV_##name~ true",
        "code~ kv_done~ f(int done) kv_##name~ false",
        "code~ KV_OPTS~ run \"-x ${KV_OPTS} y\"~ true",
        "strings~ history-limit~ f(\"history\", \"limit\");~ false",
        "strings~ --all~ puts(\"  --all   shows all\");~ false",
        "strings~ pane_id~ int pane_id;~ false",
        "code~ pane_id~ /* pane_id */ // pane_id~ false",
        "strings~ -x~ f(\"x\");~ false"
      })
  void aDocumentedNameExistsWhileTheCodeSpellsIt(
      String within, String name, String code, boolean exists) {
    assertThat(
            new ClassCheck(folder)
                .file("a.c", code)
                .findings(
                    "code: [{extractor: list, items: a}, {extractor: search, files: a.c, within: "
                        + within
                        + "}], docs: {extractor: list, items: [a, '"
                        + name
                        + "']}"))
        .hasSize(exists ? 0 : 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '^',
      value = {
        "max_size~ See max_size.~ true",
        "--all~ Use \\fB\\-\\-all\\fR here.~ true",
        "port~ Set `port` first.~ true",
        "port~ The port is open.~ false",
        "kv.keep.days~ Set kv.keep.<unit> too.~ true",
        "-x~ Use `-x`.~ false",
        "--extract~ Run `tar --extract` first.~ false",
        "kv_open~ See kv_open(3).~ false",
        "kv_open~ See [kv_open](kv_open.md).~ false",
        "--all~ There is no `--all` option.~ false",
        "--all~ If there is no `--all` option, one is shown.~ true",
        "port~ <title>port</title>~ true",
        "port~ .It Sy port~ true",
        "port~ @item host/port = n~ true",
        "port~ port:~ true",
        "port~ ## Which port to use~ false",
        "port~ .It port numbers are shown~ false",
        "--all~ Use --all-files.~ false"
      })
  void onlyAMentionOfTheNameItselfExcusesIt(String name, String text, boolean excused) {
    assertThat(
            new ClassCheck(folder)
                .file("d.txt", text)
                .findings(
                    "code: {extractor: list, items: [a, '"
                        + name
                        + "']}, docs: [{extractor: list, items: a}, {extractor: search, files: d.txt, within: text}]"))
        .hasSize(excused ? 0 : 1);
  }
}
