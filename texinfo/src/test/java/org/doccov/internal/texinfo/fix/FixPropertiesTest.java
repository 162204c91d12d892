package org.doccov.internal.texinfo.fix;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.doccov.internal.texinfo.TestManuals;

class FixPropertiesTest {
  private static final String VERBATIM = "@verbatim\nkeep.\tThis. And.  That\n@end verbatim\n";

  @Provide
  Arbitrary<List<String>> nodeBodies() {
    Arbitrary<String> line =
        Arbitraries.of(
                "One.",
                "Two",
                " ",
                "  ",
                "\t",
                "e.g.",
                "@code{a. B}",
                "é",
                "(x?)",
                "@:",
                "@emph{So.}",
                "@c")
            .list()
            .ofMaxSize(10)
            .map(
                words ->
                    String.join("", words).replace("@c", " @c ").replace(" @c ode", "@code")
                        + "\n");
    Arbitrary<String> block =
        Arbitraries.of(
            VERBATIM, "@example\n\ta. B\n@end example\n", "@ifset X\na.\tB\n@end ifset\n", "\n");
    return Arbitraries.oneOf(line, block)
        .list()
        .ofMaxSize(5)
        .map(parts -> String.join("", parts))
        .list()
        .ofMinSize(1)
        .ofMaxSize(6);
  }

  @Property(tries = 120, seed = "7")
  void aFixerChangesOnlyWhiteSpaceAndMenusAndOnlyOnce(
      @ForAll("nodeBodies") List<String> bodies, @ForAll Random random) throws IOException {
    String fixer = FixPlan.FIXERS.get(random.nextInt(FixPlan.FIXERS.size()));
    boolean french = random.nextBoolean();
    String ending = random.nextBoolean() ? "\n" : "\r\n";
    String before = manual(bodies, random).replace("\n", ending);
    Path folder = Files.createTempDirectory("doccov-fix");
    try {
      TestManuals manuals = new TestManuals(folder).file("m.texi", before);
      FixPlan.plan(fixer, manuals.reader(), manuals.files("m.texi"), french).save();
      String after = manuals.text("m.texi");

      assertThat(FixPlan.plan(fixer, manuals.reader(), manuals.files("m.texi"), french).diff())
          .isEmpty();
      assertThat(words(after)).isEqualTo(words(before));
      assertThat(after.replace(ending, "")).doesNotContain("\n", "\r");
      String verbatim = Pattern.quote(VERBATIM.replace("\n", ending));
      assertThat(after.split(verbatim, -1)).hasSameSizeAs(before.split(verbatim, -1));
    } finally {
      Files.delete(folder.resolve("m.texi"));
      Files.delete(folder);
    }
  }

  private static String manual(List<String> bodies, Random random) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < bodies.size(); i++) {
      String section = List.of("chapter", "section", "subsection").get(random.nextInt(3));
      text.append(
          i == 0 ? "@node Top\n@top T\n" : "@node N" + i + "\n@" + section + " Title\t" + i + "\n");
      text.append(bodies.get(i));
      if (random.nextBoolean()) {
        text.append(
            "@menu\n* N"
                + (i + 1)
                + "::"
                + (random.nextBoolean() ? "\tIt. Is." : "")
                + "\n@end menu\n");
      }
    }
    return text + "@bye\n";
  }

  private static String words(String text) {
    return text.replaceAll("(?s)@menu.*?@end menu", "").replaceAll("\\s+", " ");
  }
}
