package org.doccov.internal.rules;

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
        "- a bullet => ~~"
      })
  void readsOptionsAsUsersTypeThem(String written, String typed) {
    assertThat(String.join(" ", OptionSyntax.optionsIn(written))).isEqualTo(typed);
  }
}
