package org.doccov.internal.extractors.code.treesitter;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.doccov.spi.NameGroup;
import org.doccov.testing.Extraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TreeSitterDiscoveryTest {
  @TempDir Path folder;

  static Set<String> files() {
    return TreeSitterSamples.BY_FILE.keySet();
  }

  private Extraction sample(String file) {
    return new Extraction(new TreeSitterExtractor(), folder)
        .file(file, TreeSitterSamples.BY_FILE.get(file));
  }

  @ParameterizedTest
  @MethodSource("files")
  void theKeysOfAGroupYieldItsItems(String file) {
    List<NameGroup> groups = sample(file).groups();
    assertThat(groups).isNotEmpty();
    for (NameGroup group : groups) {
      if (group.keys().containsKey("extractor") && !group.keys().containsKey("pick")) {
        Extraction source = sample(file);
        group.keys().entrySet().stream()
            .skip(1)
            .forEach(key -> source.with(key.getKey(), key.getValue()));
        assertThat(source.items())
            .as("%s", group.keys())
            .map(item -> item + " " + item.exempt())
            .containsExactlyInAnyOrderElementsOf(
                group.items().stream().map(item -> item + " " + item.exempt()).toList());
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
      a.py ¦ OPTIONS {preset=argparse, of=add_argument|flag}
      a.py ¦ NAMES {select=call, of=get\\w*, receiver=conf}
      a.py ¦ NAMES {select=key, of=MODES}
      a.py ¦ NAMES {select=member, where=name=name, part=value}
      a.go ¦ NAMES {select=string, of=Name}
      a.py ¦ FUNCTIONS {preset=python-api}
      a.go ¦ OPTIONS {select=case, dashes=written}
      a.go ¦ NAMES {select=member, part=tag\\.yaml}
      a.ts ¦ OPTIONS {select=row, of=table, part=long, hidden=cli=false, letter=short, dashes=two}
      a.js ¦ OPTIONS {preset=minimist}
      a.rs ¦ OPTIONS {preset=clap}
      """)
  void usualListsAreOffered(String file, String group) {
    assertThat(sample(file).groups())
        .map(
            found ->
                found.kind() + " " + found.keys().toString().replace("extractor=tree-sitter, ", ""))
        .contains(group);
  }

  @Test
  void flagsAreJoinedUnlessSeveralFilesStartAProgram() {
    String flags = "\nimport \"flag\"\nvar a = flag.Int(\"max-heat\", 1, \"\")\n";
    Extraction project =
        new Extraction(new TreeSitterExtractor(), folder)
            .file("a.go", "package main" + flags)
            .file("b.go", "package lib" + flags);
    assertThat(project.groups()).map(NameGroup::kind).containsOnly(NameGroup.Kind.SETTINGS);
    assertThat(project.file("c.go", "package main" + flags).groups())
        .map(NameGroup::kind)
        .containsOnly(NameGroup.Kind.OPTIONS);
  }

  @ParameterizedTest
  @CsvSource({
    "src/a.py, true",
    "bin/tool, true",
    "include/a.hpp, true",
    "a.h, false",
    "a.cc, false",
    "A.java, false",
    "scripts/release.py, false",
    "setup.py, false",
    "vite.config.ts, false",
    "a.min.js, false"
  })
  void itTakesTheCodeThatUsersRun(String path, boolean taken) {
    assertThat(new TreeSitterDiscovery().accepts(path, () -> "#!/usr/bin/env node\n"))
        .isEqualTo(taken);
  }
}
