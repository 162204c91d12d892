package org.doccov.internal.extractors.code.java.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;

class JavaParserRunnerTest {
  @Test
  void aParseThatRunsAwayIsStoppedAndLeavesNoThread() {
    String lambdas = "class A { void f() { " + "g(() -> {".repeat(60) + "});".repeat(60) + " } }";

    assertThat(JavaParserRunner.tryToParse(lambdas, 0)).isNull();
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().equals("doccov-java"));
  }

  @Test
  void noThreadIsStartedAheadOfARunWithinAnotherProgram() {
    Set<Thread> before = Thread.getAllStackTraces().keySet();

    new PartialJavaReader().prepare();

    assertThat(Thread.getAllStackTraces().keySet()).isSubsetOf(before);
  }
}
