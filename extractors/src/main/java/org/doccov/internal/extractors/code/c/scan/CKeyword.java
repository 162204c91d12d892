package org.doccov.internal.extractors.code.c.scan;

import java.util.HashMap;
import java.util.Map;

/** What a reserved word does in a declaration. Covers C23 and the common compilers' extensions. */
public enum CKeyword {
  NONE(""),
  /** Words such as {@code bool} are left out: older code declares them itself. */
  TYPE(
      "void char short int long float double signed unsigned _Bool _Complex _Imaginary __signed"
          + " __signed__ __complex__ __int128 __int8 __int16 __int32 __int64 __auto_type"),
  TAG("struct union enum"),
  /** Makes a type of the operand in parentheses. */
  TYPE_OPERATOR("typeof __typeof __typeof__ typeof_unqual __typeof_unqual__ _BitInt"),
  QUALIFIER("const __const __const__ volatile __volatile __volatile__"),
  STORAGE("extern static typedef"),
  /** Has no bearing on a name or on a type as callers see it. */
  IGNORED(
      "inline __inline __inline__ __forceinline restrict __restrict __restrict__ __restrict_arr"
          + " register auto _Noreturn _Thread_local __thread __extension__ _Atomic _Nullable"
          + " _Nonnull _Null_unspecified __cdecl __stdcall __fastcall"),
  /** Ignored, together with the parentheses that follow. */
  ATTRIBUTE(
      "__attribute__ __attribute __declspec asm __asm __asm__ _Alignas alignas _Pragma __pragma"
          + " _Static_assert static_assert"),
  STATEMENT("if else for while do switch case default return goto break continue sizeof");

  private static final Map<String, CKeyword> BY_WORD = new HashMap<>(512);

  /** For each first character, a bit for the length of each keyword that starts with it. */
  private static final int[] LENGTHS = new int[128];

  static {
    for (CKeyword keyword : values()) {
      for (String word : keyword.words.split(" ", -1)) {
        BY_WORD.put(word, keyword);
        LENGTHS[word.isEmpty() ? 0 : word.charAt(0)] |= 1 << word.length();
      }
    }
  }

  private final String words;

  CKeyword(String words) {
    this.words = words;
  }

  static CKeyword of(String word) {
    // Most words are too long or start with another letter, and so need no hash.
    char first = word.isEmpty() ? 0 : word.charAt(0);
    boolean possible =
        first < LENGTHS.length
            && word.length() < Integer.SIZE
            && (LENGTHS[first] & (1 << word.length())) != 0;
    return possible ? BY_WORD.getOrDefault(word, NONE) : NONE;
  }
}
