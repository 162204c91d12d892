package org.doccov.internal.extractors.code.c;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.doccov.api.Problem;
import org.doccov.testing.Extraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CallsTest {
  @TempDir Path folder;

  private Extraction calls(String code) {
    return new Extraction(new CCallExtractor(), folder)
        .file("a.c", code)
        .with("function", "getenv");
  }

  @Test
  void yieldsTheLiteralsThatAnArgumentMayBe() {
    Extraction extraction =
        calls(
                """
            #ifdef _WIN32
            #define HOME "PROFILE"
            #else
            #define HOME "HOME"
            #endif
            #define getenv(name) checked(name)
            #define SETTING(name) getenv("ZK_" #name)
            char *getenv(const char *name);
            void f(char *name) {
              getenv(HOME); SETTING(LEVEL); getenv(name ? "A" : "B"); getenv(getenv(
                "INNER"));
              getenv(name); getenv(join("NOT", "THIS")); my_getenv("NOR"); /* getenv("NO") */
              FROM_HEADER(SHARED);
            }
            """)
            .file(
                "a.h",
                "#define SHARED \"SHARED\"\n#define FROM_HEADER(n) getenv(n)\n#define UNUSED getenv(\"IN_MACRO\")");
    assertThat(extraction.placed())
        .containsExactlyInAnyOrder(
            "HOME@10",
            "PROFILE@10",
            "ZK_LEVEL@10",
            "A@10",
            "B@10",
            "INNER@11",
            "SHARED@13",
            "IN_MACRO@3");
    assertThat(extraction.workspace().warnings()).extracting(Problem::line).containsExactly(10, 12);
  }

  @Test
  void readsAnOptionStringAtAPosition() {
    Extraction extraction =
        calls(
                "static char const letters[] = \"+ab:c::\";\nint f() { getopt(g(1, 2), v, letters); }")
            .with("function", "getopt")
            .with("argument", 3)
            .with("optstring", true);
    assertThat(extraction.ids()).containsExactly("-a", "-b", "-c");
  }

  @Test
  void warnsOfAMacroWhoseValueIsNotKnown() {
    Extraction extraction = calls("void f() {\n getenv(PREFIX \"_HOME\"); }");
    assertThat(extraction.ids()).isEmpty();
    assertThat(extraction.workspace().warnings().toString()).contains("a.c:2: the value of PREFIX");
  }

  @Test
  void exemptsTheNextCallWithinTheSameDeclaration() {
    String code =
        """
        // doccov:ignore
        int unrelated(void);
        void f(void) {
          getenv("A");
          // doccov:ignore
          getenv("B");
          getenv("C"); // doccov:ignore
          getenv("D");
        }
        """;
    assertThat(calls(code).exemptIds()).containsExactly("B", "C");
  }
}
