package org.doccov.internal.extractors.code.c;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.doccov.testing.Extraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeclaratorsTest {
  @TempDir Path folder;

  private String names(String kind, String code) {
    Extraction extraction =
        new Extraction(new CExtractor(), folder).file("a.h", code.replace("¶", "\n"));
    String ids = String.join(" ", extraction.with("kinds", kind).ids());
    assertThat(extraction.workspace().warnings()).isEmpty();
    return ids;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      int f(void), *g(int), v;                                   | f g | v
      int (*f(int, int (*)(char)))(char);                        | f   | ``
      int (*v)(char), (*w[3])(void);                             | ``  | v w
      long (f)(int a); handle (g)(int); API handle *(h) (T *t);  | f g h | ``
      HRESULT (WINAPI *v)(HANDLE, int *);                        | ``  | v
      API int CALL f(void) NONNULL(1) WARN;                      | f   | ``
      API handle f(handle) DEPRECATED_FOR(g);                    | f   | ``
      DEPRECATED_FOR(g(void)) int f(void);                       | f   | ``
      extern USE(g) int f(const char *) __wur __nonnull((1));    | f   | ``
      EXPORT(int) f(void); EXPORT(handle *) g(handle);           | f g | ``
      PyAPI_FUNC(int) f(void); PyAPI_DATA(Type) v;               | f   | v
      Py_DEPRECATED(3.9) PyAPI_DATA(int) v; PyAPI_DATA(int) (*w)(void); | `` | v w
      NC_EXPORT(handle)¶f(WINDOW);                               | f   | ``
      EXPORT(code)¶f(handle); STATUS¶g(handle, flags);           | f g | ``
      const STACK_OF(X) *f(STACK_OF(X) *all);                    | f   | ``
      int f OF((void)); handle g __P((handle)); int (*v) OF((int)); | f g | v
      int v ATTR((unused)); int w ALIGNED(SIZE); int x[2] SECTION("a"); | `` | v w x
      EXTERN int WRAP(f) (int a); EXTERN T *WRAP(g)(void);       | f g | ``
      extern int __REDIRECT (f, (int __fd), f64) __wur;          | f   | ``
      int __NTH (f (int a)) { return a; }                        | f   | ``
      DEPRECATED(int f(void), "why"); UNUSED(int g(int a)) {}    | f g | ``
      @API@ @SIZE@ f(@SIZE@ n) @NOTHROW@;                        | f   | ``
      [[nodiscard]] int f [[deprecated("x")]] (int a);           | f   | ``
      __declspec(dllexport) int __stdcall f(int) __asm__("g");   | f   | ``
      BOOL F(HANDLE); int G(void);                               | F G | ``
      extern const struct data _nl_C_TIME attribute_hidden;      | ``  | _nl_C_TIME
      API handle v; handle w ATTR; int API x; my_extern handle y; | `` | v w x y
      struct s { int (*m)(void); } PACKED; struct s f(void) {}   | f   | ``
      struct { int m; } v = {1}, w[2] = {{2}, {3}};              | ``  | v w
      int v = g(1, 2), f(void);                                  | f   | v
      typedef int visit(void *); visit f, *v; typeof(f) g;       | f g | v
      int f(void) {}¶alias(f, g)¶hidden(f)¶int v;                | f   | v
      BEGIN_DECLS¶int f(void);¶EXPORT_SYMBOL(f);¶END_DECLS       | f   | ``
      STATIC_ASSERT(8 == offsetof(struct s, m)); _Static_assert(1, "x"); | `` | ``
      int f(int a)¶int g(void)¶handle h(int a);                  | f g h | ``
      int f(a, b) char *a; handle b; {} g(c) int c; {} main() {} | f g main | ``
      void (*f(a))() int a; { return 0; }                        | f   | ``
      hidden(v)¶int v;¶int f(void) {}                            | f   | v
      extern "C" { int f(void); } extern "C" int g(void);        | f g | ``
      extern "C++" { int hidden(int &a); } int f(void);          | f   | ``
      int größe(void); int sp\\¶lit(void); int a$b;              | größe split | a$b
      int f(void) { return 1'000 + '}' + *"}\\"{"; } int g(void); | f g | ``
      double complex f(double complex z); int complex;           | f   | complex
      """)
  void tellsFunctionsFromVariables(String code, String functions, String variables) {
    assertThat(names("function", code)).isEqualTo(functions);
    assertThat(names("variable", code)).isEqualTo(variables);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      typedef struct tag { int m; } name, *pointer;              | tag name pointer | ``
      typedef struct hidden *handle; struct opaque;              | handle opaque | ``
      typedef int bool; typedef unsigned long size_t;            | bool size_t | ``
      typedef result (CALL *callback)(void) DEPRECATED;          | callback | ``
      typedef result (*callback) OF((int a)); typedef int T[2];  | callback T | ``
      typedef CALLBACK_TYPE(void, *callback, (int a));           | callback | ``
      typedef struct tag name DEPRECATED_FOR(other);             | name | ``
      struct __attribute__((packed)) a {int m;}; struct ALIGN(8) b {int m;}; | a b | ``
      struct a { union b { enum c { X } m; } n; enum { Y } o; }; | a b c | X Y
      enum e : unsigned char { A = f(1, 2), B DEPRECATED, C, };  | e | A B C
      enum { LAST, B = sizeof(struct { int a, b; }) }; | `` | LAST B
      int f(void) { enum local { A }; typedef int t; }           | `` | ``
      """)
  void findsTypesAndConstants(String code, String types, String constants) {
    assertThat(names("type", code)).isEqualTo(types);
    assertThat(names("enum-constant", code)).isEqualTo(constants);
  }

  @Test
  void leavesOutStaticNamesUnlessAsked() {
    Extraction extraction =
        new Extraction(new CExtractor(), folder)
            .file(
                "a.c",
                """
                static int early(void);
                int early(void) { return 0; }
                STATIC int by_macro(void) {}
                #ifdef ONE_FILE
                static int either(void);
                #else
                int either(void);
                #endif
                """);
    assertThat(extraction.placed()).containsExactly("either@7");
    assertThat(extraction.with("static", true).ids()).hasSize(5);
  }

  @Test
  void exemptsTheItemThatStartsOnTheCommentsLineOrTheNextOne() {
    Extraction extraction =
        new Extraction(new CExtractor(), folder)
            .file(
                "a.c",
                """
                int a(void); /* doccov:ignore */
                /* doccov:ignore: internal */
                API int
                b(void);
                // doccov:ignore
                #define M 1
                int c(void) {
                  // doccov:ignore
                  return puts("/* doccov:ignore */");
                }
                int d(void);
                enum {
                  /* doccov:ignore */
                  E
                };
                int e(void);
                int /* doccov:ignore */
                f(void);
                #if 0
                /* doccov:ignore */
                #endif
                int g(void); /* doccov:ignored */
                """);
    assertThat(extraction.exemptIds()).containsExactly("a", "b", "f");
    assertThat(extraction.with("kinds", List.of("macro", "enum-constant")).exemptIds())
        .containsExactly("M", "E");
  }
}
