package org.doccov.internal.extractors.c;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.doccov.spi.Item;
import org.doccov.testing.Extraction;
import org.doccov.testing.Fuzzer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CFuzzTest {
  private static final List<String> FIXTURES =
      List.of(
          """
          #ifndef A_H
          #define A_H
          #define D(n, ...) API int zk_##n(int __VA_OPT__(,) __VA_ARGS__);
          #if defined(X) && (1 << 2) > 0x3u ? !Y(1) : -'a'
          extern "C" {
          #elif 0
          it's dead
          #else
          D(a) D(b, char *const v[], void (*f)(int))
          #endif
          typedef struct s { enum e : int { A = 1, B } m; int w : 2; } t, (*fn) OF((t *)); // doccov:ignore
          extern int __REDIRECT (g, (const t *__p), g64) __attribute__((x)), v[2] = {1};
          EXPORT(unsigned long) (*h(typeof(int) n, ...))(@SIZE@ n);
          /* doccov:ignore */
          int k(a, b) int a; char *b; {
          #ifdef Z
            if (a) { puts("}\\"");
          #else
            { 1'0;
          #endif
          } }
          #endif
          """,
          """
          #define S(x) #x
          #if A
          #define N "a"
          #else
          #define N "b\\x41\\101\\u00e9"
          #endif
          enum { K = 'k' }; const char c[] = "c";
          typedef struct { char *name; union { int i; } u; } row;
          row t[] = { { N_("a") S(b), K }, [1] = { .name = N, 2 }, ROWS { name: c, HIDDEN }, "x" };
          int f(void) { return getenv(a ? N : (char *) c) + g((struct option[]) { { "o" } }); }
          """,
          """
          #include <a.h>
          void *f(size_t n; void to[restrict .n], int (*c)(const void *), char *_Nullable p[, int m])

          typedef ... opaque;
          struct s { int m; } *g(a, b, …);
          Link with -la (see a(7)).
          """);

  @Test
  void mutatedInputIsReadOrRefused(@TempDir Path folder) {
    assertThat(Fuzzer.run(FIXTURES, text -> readEveryWay(text, folder))).isPositive();
  }

  private static void readEveryWay(String text, Path folder) {
    List<CPrototypes.Declared> documented = CPrototypes.read(text);
    List<Item> items =
        new Extraction(new CExtractor(), folder)
            .file("a.h", text)
            .with("kinds", List.of("function", "macro", "type", "enum-constant", "variable"))
            .items();
    for (Item item : items.subList(0, Math.min(items.size(), 20))) {
      for (CPrototypes.Declared other : documented.subList(0, Math.min(documented.size(), 5))) {
        if (item.signature() != null && other.signature() != null) {
          item.signature()
              .differenceFrom(other.signature())
              .ifPresent(why -> assertThat(why).isNotEmpty());
        }
      }
    }
    new Extraction(new CCallExtractor(), folder)
        .file("a.h", text)
        .with("function", "get.*")
        .items();
    new Extraction(new CTableExtractor(), folder)
        .file("a.h", text)
        .with("variable", ".*")
        .with("unless", "HIDDEN")
        .items();
  }
}
