package org.doccov.internal.init;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the code shows of a name keeps it quiet, and a name that is added later is still found. */
class SignsInCodeTest extends InitFixture {
  private void settings(String... further) {
    String rows =
        Stream.of(further)
            .map("{\"%1$s\", &conf.%1$s},\n"::formatted)
            .collect(Collectors.joining());
    file(
        "conf.c",
        "struct key { char *name; int *place; } keys[] = {\n"
            + each("{\"use_@\", &conf.@},\n")
            + rows
            + "};\n");
    file("run.c", "int run(void) {\n" + each("use(conf.@);\n") + "return conf.extra;\n}\n");
    file("kv.5", ".TH KV 5\n.SH SETTINGS\n" + each(".TP\n.B use_@\nText.\n"));
  }

  @Test
  void onlyTodaysUnreadSettingIsSetAside() {
    settings("extra", "unread");
    assertThat(findings()).containsExactly("missing extra");
    assertThat(proposal.rules()).contains("without effect");
    settings("extra", "unread", "later");
    assertThat(check()).containsExactlyInAnyOrder("missing extra", "missing later");
  }

  @Test
  void checkFindsTheWarningInTheFileThatInitNames() {
    settings("extra", "old_pace");
    file("warn.c", "void warn(void) { puts(\"old_pace is deprecated\"); }\n");
    assertThat(findings()).containsExactly("missing extra");
    assertThat(proposal.rules()).contains("marked-in: warn.c");
  }

  @Test
  void aLetterStandsForItsLongNameUnlessItsEntryHasAWrongOne() {
    String branches =
        WORDS.stream()
            .map(
                word ->
                    "if (!strcmp(arg, \"-%c\") || !strcmp(arg, \"--%s\")) %2$s();\n"
                        .formatted(word.charAt(0), word))
            .collect(Collectors.joining());
    String entries =
        WORDS.stream()
            .map(word -> ".TP\n.B -%c, --%s\nText.\n".formatted(word.charAt(0), word))
            .collect(Collectors.joining());
    file("main.c", "void parse(char *arg) {\n" + branches + "}\n");
    file(
        "kv.1",
        ".TH KV 1\n.SH OPTIONS\n" + entries.replace(", --amber", "").replace("--birch", "--gone"));
    assertThat(findings()).containsExactly("missing --birch", "nonexistent --gone");
  }

  @Test
  void aLetterSharesTheMarkOfItsLongName() {
    String rows =
        each("{\"@\", no_argument, 0, '@'},\n").replaceAll("'(\\w)\\w+'", "'$1'")
            + "{\"old\", no_argument, 0, 'o'}, /* deprecated */\n{\"extra\", no_argument, 0, 'x'},\n";
    file(
        "main.c",
        "struct option options[] = {\n"
            + rows
            + "{0}};\nint main(int n, char **v) {\nreturn set(getopt_long(n, v, \"abcdefghijklox\", options, 0));\n}\n");
    file(
        "kv.1",
        ".TH KV 1\n.SH OPTIONS\n" + each(".TP\n.B --@\nText.\n").replaceAll("--(\\w)", "-$1, $0"));
    assertThat(findings()).containsExactlyInAnyOrder("missing --extra", "missing -x");
  }
}
