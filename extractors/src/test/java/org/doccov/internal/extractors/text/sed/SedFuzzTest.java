package org.doccov.internal.extractors.text.sed;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.doccov.testing.Fuzzer;
import org.junit.jupiter.api.Test;

class SedFuzzTest {
  private static final String INPUT =
      "BEGIN\nOPT( dry_run, n)\n\n\tgröße 😀 aa\n@item --[no-]color\nab abab A.b(1)\nEND\nlast";

  @Test
  void mutatedScriptsRunOrAreRefused() {
    List<String> scripts =
        new ArrayList<>(
            List.of(
                "/BEGIN/,/END/{s/.*OPT( *\\([^,)]*\\).*/\\U\\1\\E/;T;y/_😀/-é/;p}",
                "s/\\(a\\|ab\\)*\\1\\{1,2\\}/\\x26\\cA\\d200\\o101/2gpI;# note\nl 5;F;v",
                "s,[[:alpha:][.-.][=a=]]\\+\\B\\(.*\\)*,\\u&\\\n,Mgp;0~2Q;$q3",
                ":a;$!N;s/\\n\\s*\\xc3\\xa9\\?/ /;ta;P;D"));
    for (int seed = 0; seed < 30; seed++) {
      scripts.add(new ScriptGenerator(seed).script());
    }
    assertThat(Fuzzer.run(scripts, script -> Sed.runOnSmallBudget(script, INPUT + "\n" + script)))
        .isPositive();
  }
}
