package org.doccov.internal.extractors.code.c;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.doccov.spi.Item;
import org.doccov.testing.Extraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrototypesTest {
  private static final String TYPEDEFS =
      """
      typedef int code; typedef char *text; typedef struct db_s db; typedef void (*hook)(int);
      typedef struct { int size; } datum, *datum_ptr; typedef enum { OK } status;
      #define BOOL int
      #ifdef OLD
      #define MAYBE
      #else
      #define MAYBE const
      #endif
      """;

  @TempDir Path folder;

  private Optional<String> difference(String declared, String documented) {
    List<Item> items =
        new Extraction(new CExtractor(), folder)
            .file("a.h", TYPEDEFS + declared.replace("¶", "\n") + ";")
            .items();
    return items.get(0).signature().differenceFrom(CPrototypes.read(documented).get(0).signature());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      long unsigned int f(signed, short int)      | unsigned long f(int a, signed short b)
      char const *f(const int n, char *const p)   | const char *f(int, char *)
      int f(char **v, int (*m)[3], void (*g)(int)) | int f(char *v[], int m[][3], void g(int x))
      API int CALL f(IN T *__restrict t UNUSED) X(1) | extern int f(T *t)
      int f(READONLY char *s, char FAR *t)        | int f(const char *s, char *t)
      EXPORT(const T *) f OF((void))              | const T *f()
      int f()                                     | int f(int a)
      code f(text t, db *d, hook h)               | int f(char *t, struct db_s *d, void (*h)(int))
      BOOL f(_Bool b)                             | BOOL f(bool b)
      int f(MAYBE char *s)                        | int f(char *s)
      __off_t f(__gnuc_va_list __a, __ADDR_ARG x) | off_t f(va_list a, struct s *x)
      @COUNT@ f(@COUNT@ n)                        | long f(long n)
      int f(const char *p, int how, ...)          | int f(const char *p, int how[, mode_t mode])
      int f(const char *p, ...)                   | int f(const char *p, mode_t mode)
      int f(int count, char *name)                | int f(count, name)
      void *f(void *to, size_t n)                 | void *f(size_t n; void to[restrict .n], size_t n);
      int f(int (*c)(const void *), char *p)      | int f(typeof(int (const void [.n])) *c, char *_Nullable p)
      int f(int a¶#ifdef B¶, int b¶#endif¶)       | int f(int a)
      int g, *f(void)                             | int *f(void)
      int f(datum_ptr d)                          | int f(datum *d)
      __check DIGEST *f(LIST_OF(item) *all)       | DIGEST *f(struct item_list *all)
      API handle (f) (state *s)                   | handle f(state *s)
      void (*f(int, void (*)(int)))(int)          | hook f(int s, hook h)
      """)
  void equivalentSpellingsAreEqual(String declared, String documented) {
    assertThat(difference(declared, documented)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      API long f(void)             | int f(void)               | the return types differ
      API const char *f(void)      | char *f(void)             | the return types differ
      API first f(void)            | API second f(void)        | the return types differ
      EXPORT(int) f(void)          | void f(void)              | the return types differ
      int f(int a)                 | int f(int a, int b)       | 2 parameters documented, 1 declared
      int f(int a)                 | int f()                   | 0 parameters documented, 1 declared
      int f(char *s, ...)          | int f(char *s)            | 1 parameter documented, 1 and '...' declared
      int f(char *s, ...)          | int f(char *s, va_list a) | 2 parameters documented
      int f(const char *s)         | int f(char *s)            | parameter 1 is documented as 'char *s', declared as 'const char *s'
      int f(signed char c)         | int f(char c)             | parameter 1
      int f(unsigned n)            | int f(int n)              | parameter 1
      int f(size_t)                | int f(off_t)              | parameter 1
      int f(handle h)              | int f(other h)            | parameter 1
      int f(HANDLE h)              | int f(HANDLE *h)          | parameter 1
      int f(db *d)                 | int f(db **d)             | parameter 1
      int f(datum d)               | int f(status d)           | parameter 1
      int f(struct a *p)           | int f(struct b *p)        | parameter 1
      int f(const text t)          | int f(const char *t)      | parameter 1
      int f(int, void (*g)(int))   | int f(int, void (*g)(long)) | parameter 2
      """)
  void otherTypesAndCountsDiffer(String declared, String documented, String message) {
    assertThat(difference(declared, documented).orElse("")).startsWith(message);
  }

  @Test
  void showsAPrototypeOnOneLineWithoutAttributes() {
    String text = "[[noreturn]] extern char*\n  f (int   a,void(*g)(int) , ...) NONNULL(1);";
    assertThat(CPrototypes.read(text).get(0).signature().text())
        .isEqualTo("char *f(int a, void (*g)(int), ...)");
  }

  @Test
  void readsASynopsisAndNotTheProseAroundIt() {
    String text =
        """
        #include <zk.h>   /* Don't forget. */

        int zk_open(const char *path,
                    int flags)
        handle *
        zk_next(handle *h)
        [[deprecated]] void zk_old(void);
        extern int zk_errno;

        Link with -lzk; it's needed.
        Feature Test Macro Requirements (see macros(7)):
        zk_open():
            _ZK_SOURCE >= 2
        See zk_other()
        This is deprecated
        size_t zk_last(void);
        """;
    List<CPrototypes.Declared> found = CPrototypes.read(text);
    assertThat(found)
        .extracting(CPrototypes.Declared::name)
        .containsExactly("zk_open", "zk_next", "zk_old", "zk_errno", "zk_last");
    assertThat(found.get(1).offset()).isEqualTo(text.indexOf("zk_next"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ZK_MAX(a, b)                        | ZK_MAX
      zk_handle                           | zk_handle
      struct zk_stat                      | zk_stat
      void (*zk_callback)(int status)     | zk_callback
      typedef ... zk_opaque;              | zk_opaque
      const char *zk_version              | zk_version
      """)
  void readsWhatIsNotAWholePrototypeWithoutASignature(String text, String name) {
    assertThat(CPrototypes.read(text)).extracting(CPrototypes.Declared::name).containsExactly(name);
    assertThat(CPrototypes.read(text).get(0).signature()).isNull();
  }
}
