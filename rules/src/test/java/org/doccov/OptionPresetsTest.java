package org.doccov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.doccov.testing.TestFiles;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class OptionPresetsTest {
  @TempDir Path folder;

  /** Each manual lists the same options in several ways, and mentions --other in passing. */
  static Stream<Arguments> manuals() {
    return Stream.of(
        arguments(
            "markdown",
            """
            # Unlike --other
            ## `--[no-]color`
            - `--jobs=N`: faster than `--other`

            | Short | Long | Default |
            |-|-|-|
            | `-k` | `--keep-going` | `--other` |
            """),
        arguments(
            "asciidoc",
            """
            == Unlike --other

            *--[no-]color*::
            *-k*, *--keep-going*:: Unlike `--other`.

            *--jobs*=_N_

            Text.
            """),
        arguments(
            "rst",
            """
            .. option:: --[no-]color

               Unlike ``--other``.

            -k, --keep-going  Text.

            ``--jobs=N``
               Text.
            """),
        arguments(
            "man",
            """
            .SH OPTIONS
            .TP
            .BR \\-k ", " \\-\\-keep\\-going
            \\-\\-other does not.
            .SS \\-\\-[no\\-]color
            .IP \\(bu
            \\fB\\-\\-jobs\\fR=\\fIN\\fR: text
            """),
        arguments(
            "html",
            """
            <h2>--[no-]color</h2><dl><dt>-k, --keep-going<dd>--other does not.</dl>
            <table><tr><td>--jobs=<var>N</var><td>--other</table>
            """),
        arguments(
            "pod",
            """
            =head2 --[no-]color

            =item B<-k>, B<--keep-going>

            B<--other> does not.

            =item * C<--jobs>=I<N>: text
            """),
        arguments(
            "plain-text",
            """
            --[no-]color
                Unlike --other, it paints.

            -k, --keep-going   Text.

            - --jobs=N: text
            """),
        arguments(
            "texinfo",
            """
            @table @option
            @item -k
            @itemx --keep-going
            Unlike @option{--other}.
            @item --[no-]color
            @item --jobs=@var{n}
            @item file
            @end table
            """));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("manuals")
  void eachPresetYieldsTheListedOptionsAsUsersTypeThem(String format, String manual) {
    TestFiles.write(folder, "manual", manual);
    Path rules =
        TestFiles.write(
            folder,
            "doccov.yml",
            """
            version: 1
            classes:
              - name: options
                code: {extractor: list, items: [-k, --keep-going, --jobs, --color, --no-color]}
                docs: {preset: %s-options, files: manual}
            """
                .formatted(format));

    assertThat(Doccov.load(rules).check().classes().get(0).findings()).isEmpty();
  }
}
