package org.doccov.internal.extractors.code.c;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.doccov.internal.extractors.code.c.declarations.CDeclaration;
import org.doccov.internal.extractors.code.c.declarations.DeclarationScanner;
import org.doccov.internal.extractors.code.c.scan.CContext;
import org.doccov.internal.extractors.code.c.scan.CText;
import org.doccov.internal.extractors.code.c.scan.PredefinedMacros;
import org.doccov.internal.extractors.code.c.types.CSignature;
import org.doccov.internal.extractors.code.c.types.TypeNames;
import org.doccov.spi.DefaultValue;
import org.doccov.spi.OptionArgument;
import org.doccov.spi.Signature;
import org.doccov.spi.Spellings;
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
          #define X(n) case 'n': return #n;
          namespace n { class C : B { public: std::map<S, int> m{{"a"s, 1}}; C() : t({R"x(b)x"}) {} }; }
          int p(row *r) { for (auto e : t) if (k == "a" || !strcmp(e.name, t[0].name)) switch (c) { X(a)
          #include "rows.def"
          } r = &t[1]; char *s = "a"; s += r->name; opt<int>("a")(s, 8 * 0x10, -1.5f); }
          int f(void) { return getenv(a ? N : (char *) c) + g((struct option[]) { { "o" } }); }
          """,
          """
          #include <a.h>
          void *f(size_t n; void to[restrict .n], int (*c)(const void *), char *_Nullable p[, int m])

          typedef ... opaque;
          struct s { int m; } *g(a, b, …);
          Link with -la (see a(7)).
          """);

  private static final PredefinedMacros NO_MACROS = new PredefinedMacros(Map.of(), Set.of());

  @Test
  void mutatedInputIsReadOrRefused(@TempDir Path folder) {
    assertThat(Fuzzer.run(FIXTURES, code -> readEveryWay(code, folder))).isPositive();
  }

  private static void readEveryWay(String code, Path folder) {
    compareDeclarations(
        DeclarationScanner.scan(
            CText.of("a.h", code),
            CContext.withoutIncludes(NO_MACROS),
            new DeclarationScanner.Wanted(true, true, true)),
        code);
    new Extraction(new CExtractor(), folder)
        .file("a.h", code)
        .file("a.cc", "#include \"a.h\"\n" + code)
        .file("a.gperf", code)
        .unlistedFile("rows.def", code.replace("#include", ""))
        .wanting(Spellings.FACT)
        .wanting(OptionArgument.FACT)
        .wanting(DefaultValue.FACT)
        .groups();
    new Extraction(new CTableExtractor(), folder)
        .file("a.c", code)
        .with("variable", ".*")
        .with("hidden", "HIDDEN")
        .with("alias", "K")
        .with("default", "2")
        .with("has-arg", "2")
        .with("same", "2")
        .wanting(Spellings.FACT)
        .wanting(OptionArgument.FACT)
        .wanting(DefaultValue.FACT)
        .items();
  }

  private static void compareDeclarations(DeclarationScanner.Result result, String code) {
    TypeNames names = new TypeNames();
    result.macros().forEach(names::addMacro);
    List<Signature> documented =
        CPrototypes.read(code).stream()
            .map(CPrototypes.Declared::signature)
            .filter(Objects::nonNull)
            .limit(5)
            .toList();
    for (CDeclaration declaration : result.declarations()) {
      assertThat(code.length()).isGreaterThan(declaration.offset());
      CSignature declared = CSignature.of(declaration.declarator(), names);
      if (declaration.kind() == CDeclaration.Kind.TYPE && declaration.declarator() != null) {
        names.addTypedef(declaration.name(), declaration.declarator());
      } else if (declared != null) {
        assertThat(declared.differenceFrom(declared)).isEmpty();
        documented.forEach(declared::differenceFrom);
      }
    }
  }
}
