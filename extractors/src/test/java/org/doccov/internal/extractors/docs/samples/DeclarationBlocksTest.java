package org.doccov.internal.extractors.docs.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import org.doccov.internal.extractors.code.c.CPrototypes;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeclarationBlocksTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '^',
      value = {
        "c~ int kv_open(const char *path);¶void kv_close(kv *db);~ kv_open kv_close",
        "c~ #include <kv.h>¶/* Opens. */¶kv *kv_open(const char *path,¶  int flags)~ kv_open",
        "c~ typedef struct { int a; } kv;¶typedef void (*kv_fn)(int);¶int kv_each(kv *db, kv_fn fn);~ kv_each",
        "^^~ int kv_sync(void);~ kv_sync",
        "^^~ see the manual (page 3)~ ^^",
        "c~ kv_close(db);~ ^^",
        "c~ kv *db = kv_open(path);¶int kv_sync(void);~ ^^",
        "c~ return kv_close(db);~ ^^",
        "c~ int main(void) { kv_sync(); }~ ^^",
        "java~ void close(Db db);~ ^^"
      })
  void onlyABlockOfDeclarationsYieldsFunctions(String language, String code, String names) {
    assertThat(
            DeclarationBlocks.functionsIn(language, code.replace('¶', '\n')).stream()
                .map(CPrototypes.Declared::name)
                .collect(Collectors.joining(" ")))
        .isEqualTo(names);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "int kv_set(kv *db, KV_OPT_SIZE, long size);~ false",
        "int kv_each(KV_EACH_FUNC(*each));~ false",
        "int kv_each(KV_BOOL (*each)(void), KV_DB *db);~ true"
      })
  void aMacroAmongTheParametersLeavesNothingToCompare(String code, boolean hasSignature) {
    assertThat(
            DeclarationBlocks.functionsIn("c", code).stream()
                .anyMatch(declared -> declared.signature() != null))
        .isEqualTo(hasSignature);
  }
}
