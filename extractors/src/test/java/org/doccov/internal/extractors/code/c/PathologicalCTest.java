package org.doccov.internal.extractors.code.c;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.doccov.api.DoccovException;
import org.doccov.spi.Signature;
import org.doccov.testing.Extraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PathologicalCTest {
  @TempDir Path folder;

  private Extraction header(String code) {
    return new Extraction(new CExtractor(), folder).file("a.h", code);
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"(", "[", "{", "\n#if A\n"})
  void refusesDeepNesting(String opener) {
    assertThatThrownBy(header("int f " + opener.repeat(50_000))::items)
        .isInstanceOf(DoccovException.class)
        .hasMessageContaining("limit of 1000 levels");
  }

  @Test
  void refusesMacrosThatDoubleOrNestWithoutEnd() {
    String doubling = lines(40, i -> "#define M" + i + " M" + (i + 1) + " M" + (i + 1));
    assertThatThrownBy(header(doubling + "M0")::items)
        .hasMessageContaining("a.h:41: the code here is over the limit");
    String chain = lines(2000, i -> "#define M" + i + " M" + (i + 1) + " x");
    assertThatThrownBy(header(chain + "M0")::items).hasMessageContaining("1000 macros within");
    String pasting =
        "#define P(a) a##a\n#define Q(a) P(a)\nint " + "Q(".repeat(40) + "x" + ")".repeat(40) + ";";
    assertThatThrownBy(header(pasting)::items).hasMessageContaining("over the limit");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/* \n",
        "alias(a, b)\n",
        "}\n",
        "#if A\n#endif\n",
        "@ ",
        "1'",
        "int v,",
        "x ? :\n"
      })
  void readsLongRunsOfOneThing(String unit) {
    assertThat(header("int f(void);\n" + unit.repeat(10_000)).ids()).containsExactly("f");
  }

  @Test
  void readsManyPrototypesThatLackSemicolons() {
    String code = lines(10_000, i -> "handle f" + i + "(int a)");
    assertThat(header(code).ids()).hasSize(10_000);
    assertThat(CPrototypes.read(code)).hasSize(10_000);
  }

  @Test
  void comparesTypedefsThatReferToEachOther() {
    Signature declared =
        header("typedef b (*a)(b, b); typedef a (*b)(a, a); int f(a x);")
            .items()
            .get(0)
            .signature();
    assertThat(declared.differenceFrom(CPrototypes.read("int f(b x)").get(0).signature()))
        .isEmpty();
  }

  @Test
  void refusesNestedRowsWhoseReadingsMultiply() {
    String code =
        "#if A\n#define N \"a\"\n#else\n#define N \"b\"\n#endif\nrow t = "
            + "{ N, ".repeat(60)
            + "}".repeat(60)
            + ";";
    assertThatThrownBy(
            new Extraction(new CTableExtractor(), folder)
                    .file("a.c", code)
                    .with("variable", "t")
                    .with("unless", "X")
                ::items)
        .hasMessageContaining("a.c:6: the code here is over the limit");
  }

  @Test
  void warnsWhereOneLineMakesTooManyDeclarationsForEveryBody() {
    String list =
        IntStream.range(0, 1001).mapToObj(i -> "D(f" + i + ")").collect(Collectors.joining(" "));
    Extraction extraction =
        header(
            "#if A\n#define D(n) int n##_a(void);\n#else\n#define D(n) int n(void);\n#endif\n#define ALL "
                + list
                + "\nALL");
    assertThat(extraction.ids()).contains("f999_a", "f1000").doesNotContain("f1000_a");
    assertThat(extraction.workspace().warnings().toString())
        .contains("a.h:7: D has several definitions");
  }
}
