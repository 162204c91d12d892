package org.doccov.internal.extractors.docs.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.doccov.spi.InputFile;
import org.doccov.spi.SourceText;
import org.doccov.testing.Fuzzer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PastedHelpTest {
  static List<Arguments> layouts() {
    return List.of(
        Arguments.of(
            "GNU",
            """
            Usage: kite [OPTION]... FILE
              or:  kite --list
              -a, --all                  fly all, as with
                                         --line  and more
                  --[no-]color[=WHEN]    colour it
                  --a-name-that-is-far-too-long Text after one space
              -NUM                       same as --line=NUM
              -<n>, --max=<n>            at most
              -V,  --version             its version
            """,
            "usage kite|-a, --all|--[no-]color[=WHEN]|--a-name-that-is-far-too-long|--max=<n>|-V, --version"),
        Arguments.of(
            "argparse",
            """
            usage: kite [-h] [-j N]
                        --out FILE [--bold]
                        {fly,land} ...

            positional arguments:
              {fly,land}
                fly       Flies.
                land      Lands.
              MAP_FILE    The map to use.

            options:
              -j N, --jobs N  in parallel
              --out FILE [FILE ...]
                              where to write, unless
                              -j is given
            """,
            "usage kite|command fly|command land|-j N, --jobs N|--out FILE [FILE ...]"),
        Arguments.of(
            "picocli",
            """
            Usage: kite [-hV] [COMMAND]
            Flies a kite.
            * -j, --jobs=<n>   In parallel, or
                                 -1 for all
                  --dry-run    Does nothing.
            Commands:
              fly, f  Flies a long
                        way
              land    Lands.
            """,
            "usage kite|-j, --jobs=<n>|--dry-run|command fly,f|command land"),
        Arguments.of(
            "Commons CLI",
            " -t,--heat <N>   Hot\n    --fan <N>    Fast\n -4   Four\n",
            "-t,--heat <N>|--fan <N>|-4"),
        Arguments.of(
            "cobra",
            """
            Usage:
              kite fly [flags]

            Examples:
              kite fly \\
                --bold   now
              --fake  no

            Available Commands:
              high        Goes up

            Flags:
              -c, --config string   the file (default "a")

            Use "kite fly [command] --help" for more information.
            """,
            "usage kite fly|command high|-c, --config string"),
        Arguments.of(
            "clap",
            """
            USAGE:
                kite [OPTIONS]

            OPTIONS:
              -j, --jobs <N>
                      In parallel.

                      - one: alone
                      --fake is no option

                      [env: KITE_JOBS=]

                  --dry-run
                      Nothing.
            """,
            "usage kite|-j, --jobs <N>|variable KITE_JOBS|--dry-run"),
        Arguments.of(
            "Go flag",
            "Usage of ./kite:\n  -line int\n    \tlength (default 3)\n  -v\tverbose\n",
            "usage kite|-line int|-v"),
        Arguments.of(
            "commander",
            """
            Usage: kite [options] [command]

            Options:
              -l --line <n>           length

            Commands:
              fly|f [options] <kite>  flies
              help [command]          shows help
            """,
            "usage kite|-l --line <n>|command fly,f|command help"),
        Arguments.of(
            "JCommander",
            """
            Usage: kite [options] [command]
              Options:
              * --line, -l
                  The length
                  Default: 3
              Commands:
                fly      Flies
                  Usage: fly [options]
                    Options:
                      -high
                        Goes up

                land
                    Lands the kite
            """,
            "usage kite|--line, -l|command fly|usage fly|-high|usage kite|command land"),
        Arguments.of(
            "placeholders that end as a prompt does",
            "Usage: kite\n  @<file>   Reads it\n  --as=<a>  One\n  --at <a b> TLS to use\n",
            "usage kite|--as=<a>|--at <a b>"),
        Arguments.of(
            "a title after examples", "Examples:\n  kite -a\n\n Main mode:\n  -a  All\n", "-a"),
        Arguments.of(
            "git and npm",
            "Common commands:\n   fly   Flies\nshare (see also: x)\n   land, sit,\n",
            "command fly|command land,sit"),
        Arguments.of(
            "args4j",
            " --line (-l) N : The length\n -v            : Verbose\n",
            "--line (-l) N|-v"),
        Arguments.of(
            "columns",
            "-a   --all          Everything\n-l   --line  <N>    The length\n",
            "-a --all|-l --line <N>"),
        Arguments.of(
            "variables",
            """
            Environment variables:
              HOME            Where to look
              http_proxy=URL
                  The proxy
            """,
            "variable HOME|variable http_proxy"),
        Arguments.of(
            "variables in a list",
            "* `KV_USER` and `KV_KEY`: Who connects\n* `KV_PORT`: The port\nKV_X=1\n",
            "variable KV_USER,KV_KEY|variable KV_PORT"),
        Arguments.of(
            "after a prompt",
            "$ kite fly --help\n  -a  All\n$ kite land\n  -b  Output\n",
            "usage kite fly|-a"));
  }

  private static String read(String language, String text) {
    SourceText lines = new SourceText(new InputFile(Path.of("a"), "a"), text);
    StringJoiner shown = new StringJoiner("|");
    for (SampleEntry entry : PastedHelp.entriesOf(language, lines, "")) {
      String kind =
          entry.kind() == SampleEntry.Kind.OPTION
              ? ""
              : entry.kind().name().toLowerCase(Locale.ROOT) + " ";
      shown.add(kind + String.join(",", entry.names()).replaceAll(" +", " "));
    }
    return shown.toString();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("layouts")
  void readsEachUsualLayout(String layout, String help, String expected) {
    assertThat(read("", help)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "kite fly \\\n  --line 3  \\\n  --all   --bold",
        "$ kite fly\n    --line 3   # long",
        "kite fly\n  --line=3   # The length\n  --all      # Everything",
        "kite fly\n  --line=3\n  --all",
        "args:\n  - --line=3\n  - -v",
        "@@ -1 +1 @@\n-old  line",
        "-old = 1   one\n+new = 2   two",
        "-Xmx1g\n-Dkite.line=3",
        "-rw-r--r--  1 me  me  kite.c",
        "-----BEGIN KEY-----\n-- a comment in SQL",
        "-1  An error\n-2  Another",
        "--header \"Accept: text\"",
        "-<n>  A number",
        "index HEAD target  index HEAD\n A  B  C  --soft   A  B\n          --mixed  A  C\n          --hard   C  C",
        "  @@ -1,3 +1,3 @@\n  -TODO: Describe it\n  +Describe it",
        "case $1 in\n  -h|--help)\n    usage\n    ;;\n  --all)  every=yes ;;\nesac",
        "-session  optional  pam_kite.so\n-auth  [success=1]  pam_kite.so",
        "bold    marked\n-bold   not marked\nbold=1  the same"
      })
  void otherLinesWithDashesAreNoOptions(String block) {
    assertThat(read("", block + "\n")).isEmpty();
  }

  @Test
  void optionsWithoutATitleMayFollowOtherRows() {
    assertThat(read("", "fly   Flies it\nland  Lands it\n--all  Every kite\n")).isEqualTo("--all");
    assertThat(read("", "--all  Every kite (Alias:\n       --every)\n")).isEqualTo("--all");
    assertThat(read("", "--all  Every kite\nFILE   The map\n")).isEqualTo("--all");
  }

  @Test
  void aBlockOfCodeIsHelpOnlyIfItSaysSo() {
    assertThat(read("c", "--count  ; /* one less */\n")).isEmpty();
    assertThat(read("yaml", "Options:\n  --all  Everything\n")).isEqualTo("--all");
  }

  @Test
  void noInputCrashesTheParser() {
    List<String> fixtures = layouts().stream().map(layout -> (String) layout.get()[1]).toList();
    assertThat(Fuzzer.run(fixtures, input -> read("", input))).isPositive();
  }
}
