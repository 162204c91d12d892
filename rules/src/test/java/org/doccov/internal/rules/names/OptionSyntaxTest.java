package org.doccov.internal.rules.names;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionSyntaxTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      value = {
        "-k, --keep-going => -k --keep-going",
        "--jobs=N => --jobs",
        "-j [N], --jobs[=N] => -j --jobs",
        "-o file, --output=file => -o --output",
        "-o file --output file => -o --output",
        "-a|--all => -a --all",
        "-a or --all => -a --all",
        "-a (--all) => -a --all",
        "-a --all => -a --all",
        "[-a] => -a",
        "--[no-]color => --color --no-color",
        "--colo[u]r => --color --colour",
        "-t sleep --sleep-time 5 => -t",
        "--[no]cache => --cache --nocache",
        "--[no]-cache => --cache --no-cache",
        "--with[out]-tls => --with-tls --without-tls",
        "-f[no-]inline => -finline -fno-inline",
        "--color[=always|-x], -c => --color -c",
        "--mode={a,-b} => --mode",
        "-J<count> => -J",
        "-oFILE => -o",
        "-Wall => -Wall",
        "-?, --help => -? --help",
        "--http1.1 => --http1.1",
        "--log.level=LEVEL => --log.level",
        "--all. Shows all, --even this => --all",
        "--all: unlike, --some => --all",
        "--all - see, --some => --all",
        "--tags like --tag => --tags",
        "--all shows every file, --some does not => --all",
        "‘−a’, –all => -a --all",
        "see --all => ~~",
        "-- => ~~",
        "-NUM => ~~",
        "--<option> => ~~",
        "-<n>, --lines => ~~",
        "--{en,dis}able-tls => --{en,dis}able-tls",
        "--log-<level> How much => --log-<level>",
        "--no-NAME => --no-NAME",
        "--mode{a,b} => --mode",
        "--with-{a,b} => --with-{a,b}",
        "- a bullet => ~~"
      })
  void readsOptionsAsUsersTypeThem(String written, String typed) {
    assertThat(
            String.join(
                " ",
                OptionSyntax.optionsIn(written).stream()
                    .map(OptionSyntax.WrittenOption::name)
                    .toList()))
        .isEqualTo(typed);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      value = {
        "-j N, --jobs=N => REQUIRED REQUIRED",
        "-a, --all => NONE NONE",
        "--color[=WHEN] => OPTIONAL",
        "--out <file> Where => REQUIRED",
        "--all shows all => null",
        "--all: shows all => NONE",
        "--all A list of => null",
        "--x=true => null",
        "-oFILE => REQUIRED",
        "--old [deprecated] => null"
      })
  void tellsWhetherAnArgumentIsWritten(String written, String arguments) {
    assertThat(
            OptionSyntax.optionsIn(written).stream()
                .map(option -> String.valueOf(option.argument())))
        .containsExactly(arguments.split(" "));
  }
}
