package org.doccov.internal.extractors.code.c;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.doccov.internal.extractors.Extractors;
import org.doccov.spi.DefaultValue;
import org.doccov.spi.NameGroup;
import org.doccov.spi.Spellings;
import org.doccov.testing.Extraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CDiscoveryTest {
  private static final String HEADER =
      """
      #ifndef ZK_H
      #define ZK_H
      #define ZK_API extern
      #define ZK_OLD __attribute__((deprecated))
      #define ZK_MAX 9
      #define zk_go() zk_open(1)
      #define KEY_HOME "home"
      #define SETTING(n) lookup("zk." #n)
      #define ERRORS(X) X(BUSY, "in use now") X(FULL, "no more room") X(GONE, "not there at all")
      ZK_API int zk_open(int);
      ZK_OLD int zk_old(void);
      static inline int zk_fast(void) { return 1; }
      typedef enum { ZK_A, ZK_B ZK_OLD } zk_mode;
      extern int zk_errno;
      struct verb { const char *name; const char *alias; int (*run)(void); int flags; int def; };
      #ifdef ZK_INTERNAL
      int zk_secret(void);
      #endif
      #endif
      """;

  private static final String SOURCE =
      """
      #include "zk.h"
      static struct verb verbs[] = {
        { "list", "ls", list, 0, 1 }, { "show-hidden", 0, show_hidden, SHOW_HIDDEN }, { "debug", 0, debug, VERB_HIDDEN } };
      static struct verb more[] = { { .name = "quit" }, { .name = unknown } };
      static const char *const names[] = { "ZK_A", "ZK_B" };
      static struct option longs[] = { { "all", 0, 0, 'a' }, { 0 } };
      static struct list keywords = { 0, { { 1, "nested" }, { 2, "rows" } } };
      int parse(char *key, char *value, int i) {
        if (!strcmp(key, "height") || !strcmp("width", key) || !strcmp(key, "depth")) return !strcmp(value, "auto");
        switch (*key) { case 'x': case 'y': case 'z': break; }
        printf("cannot use %s here\\n", key);
        lookup(KEY_HOME); SETTING(level); // doccov:ignore
        lookup("plain");
        return is_flag(key, 'a', "all") || is_flag(key, 'b', "bold") || getenv(names[i]) || getopt(1, 2, "ab:");
      }
      """;

  @TempDir Path folder;

  private List<NameGroup> groups() {
    return new Extraction(new CExtractor(), folder)
        .file("zk.h", HEADER)
        .file("a.c", SOURCE)
        .groups();
  }

  private static List<String> described(List<NameGroup> groups) {
    return groups.stream()
        .map(
            group ->
                group.kind()
                    + " "
                    + group.keys().toString().replace("extractor=", "")
                    + (group.items() == null
                        ? ""
                        : " "
                            + group.items().stream()
                                .map(item -> item.id() + (item.exempt() ? "?" : ""))
                                .toList()))
        .toList();
  }

  @Test
  void offersEachKindOfDeclarationInAHeader() {
    assertThat(described(groups()))
        .contains(
            "FUNCTIONS {c, deprecated=exempt, undefine=[ZK_INTERNAL]} [zk_open, zk_old?]",
            "FUNCTIONS {c, deprecated=exempt, undefine=[ZK_INTERNAL], static=true} [zk_open, zk_old?, zk_fast]",
            "CONSTANTS {c, kinds=[constant-macro], undefine=[ZK_INTERNAL]} [ZK_MAX, KEY_HOME]",
            "FUNCTION_MACROS {c, kinds=[function-macro], undefine=[ZK_INTERNAL]} [zk_go, SETTING, ERRORS]",
            "CONSTANTS {c, kinds=[enum-constant], deprecated=exempt, undefine=[ZK_INTERNAL]} [ZK_A, ZK_B?]",
            "TYPES {c, kinds=[type], undefine=[ZK_INTERNAL]} [zk_mode, verb]",
            "VARIABLES {c, kinds=[variable], undefine=[ZK_INTERNAL]} [zk_errno]",
            "NAMES {c-call, function=X, select=identifier} [BUSY, FULL, GONE]",
            "NAMES {c-table, constants=.*} [home]");
  }

  @Test
  void offersTablesCallsAndComparisonsButNoMessages() {
    List<String> groups = described(groups());
    assertThat(groups)
        .contains(
            "OPTIONS {preset=getopt}",
            "OPTIONS {preset=getopt-long}",
            "ENVIRONMENT_VARIABLES {preset=getenv}",
            "NAMES {c-table, type=verb, field=name, exempt=VERB_HIDDEN, spellings={alias=}, unresolved=off} [list, show-hidden, debug?, quit]",
            "NAMES {c-table, type=verb, variable=verbs, field=name, exempt=VERB_HIDDEN, spellings={alias=}} [list, show-hidden, debug?]",
            "NAMES {c-table, variable=names} [ZK_A, ZK_B]",
            "NAMES {c-table, type=list, rows=2, field=2} [nested, rows]",
            "NAMES {c-call, select=compared, within=parse} [height, width, depth, auto]",
            "NAMES {c-call, select=compared, within=parse, against=key} [height, width, depth]",
            "NAMES {c-call, select=case, within=parse} [x, y, z]",
            "NAMES {c-call, function=lookup} [home?, zk.level?, plain]",
            "OPTIONS {c-call, function=is_flag, argument=2, prefix=-, spellings={3=--}} [-a, -b]",
            "OPTIONS {c-call, function=is_flag, argument=3, prefix=--, spellings={2=-}} [--all, --bold]");
    assertThat(groups)
        .noneMatch(group -> group.contains("printf") || group.contains("no more room"));
  }

  @Test
  void theKeysOfEachGroupYieldItsItemsWithoutAWarning() {
    for (NameGroup group : groups()) {
      if (group.items() != null) {
        Extraction extraction =
            new Extraction(Extractors.named((String) group.keys().get("extractor")), folder)
                .file(group.file(), group.file().equals("a.c") ? SOURCE : HEADER);
        Map<String, Object> keys = new LinkedHashMap<>(group.keys());
        keys.remove("extractor");
        group.factKeys().forEach(keys::putAll);
        keys.forEach(
            (key, value) ->
                extraction.with(
                    key, key.equals("field") || key.equals("rows") ? value.toString() : value));
        assertThat(
                extraction.wanting(DefaultValue.FACT).wanting(Spellings.FACT).items().stream()
                    .map(item -> item + " " + item.exempt()))
            .as("%s", keys)
            .containsExactlyElementsOf(
                group.items().stream().map(item -> item + " " + item.exempt()).toList());
        assertThat(extraction.workspace().warnings()).as("%s", keys).isEmpty();
      }
    }
  }

  @Test
  void offersTheFieldThatIsNamedLikeADefault() {
    assertThat(groups())
        .filteredOn(group -> "verbs".equals(group.keys().get("variable")))
        .allMatch(group -> group.factKeys().equals(List.of(Map.of("default", List.of("def")))))
        .isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      value = {
        "a b c d e f g h i a => true",
        "a a a b b b c c c c => false",
        "a b c d e f g h i j => false"
      })
  void takesRowsForAliasesOnlyIfFewShareAHandler(String handlers, boolean expected) {
    StringBuilder code = new StringBuilder("struct k t[] = {");
    int number = 0;
    for (String handler : handlers.split(" ", -1)) {
      code.append("{ \"name").append(number++).append("\", ").append(handler).append(" },");
    }
    NameGroup group =
        new Extraction(new CExtractor(), folder).file("a.c", code + "};").groups().get(0);
    assertThat(group.keys().containsKey("same")).isEqualTo(expected);
  }

  @Test
  void offersNoPresetForAProjectsOwnStructOption() {
    List<NameGroup> groups =
        new Extraction(new CExtractor(), folder)
            .file(
                "a.c",
                "struct option { int short_name; char *long_name; } t[] = { { 'a', \"all\" } };")
            .groups();
    assertThat(described(groups))
        .contains(
            "OPTIONS {c-table, type=option, field=long_name, prefix=--, spellings={short_name=-}} [--all]")
        .noneMatch(group -> group.contains("preset"));
  }

  @Test
  void passesOverAFileThatIsOverALimitAndNeverWarns() {
    Extraction extraction =
        new Extraction(new CExtractor(), folder)
            .file("bad.h", "int f " + "(".repeat(2000))
            .file("cpp.h", "template <class T> T g(T &t);\nint f(void);");
    assertThat(described(extraction.groups())).containsExactly("FUNCTIONS {c, unresolved=off} [f]");
    assertThat(extraction.workspace().warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a/b.h.in | | true",
        "a.cpp | | true",
        "a.y | | true",
        "a.def | OP(ADD, 1) | true",
        "Makefile.inc | SOURCES = a.c | false",
        "a.def | EXPORTS | false",
        "a.java | | false"
      })
  void acceptsFilesOfCAndCpp(String path, String text, boolean expected) {
    assertThat(new CExtractor().discovery().accepts(path, () -> text)).isEqualTo(expected);
  }
}
