package org.doccov.internal.extractors.code.c.scan;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** What the spelling of a word suggests, where its definition is in a header that is not read. */
public final class NamingConventions {
  private static final Set<String> DECORATION_PARTS =
      parts(
          "attr attribute api apientry export exported import extern dll dllexport dllimport"
              + " declspec decl public hidden visible visibility weak inline call callback cdecl"
              + " stdcall winapi deprecated unused used maybe nonnull nullable noreturn nothrow"
              + " throw noexcept wur pure packed aligned align section far near const restrict"
              + " internal available availability constexpr mostly initdata");
  private static final Set<String> DIRECTIONS = parts("IN OUT INOUT OPTIONAL _In_ _Out_ _Inout_");
  private static final Set<String> BRACKETING_PARTS = parts("begin end decls push pop");
  private static final Set<String> STANDARD_TYPES =
      parts("bool FILE DIR va_list jmp_buf fd_set _Float16 _Float32 _Float64 _Float128");

  /**
   * A macro may have a short prefix in mixed case, as {@code PyAPI_FUNC}, if capitals clearly
   * prevail.
   */
  private static final int MAX_LOWER_CASE = 2;

  private static final int MIN_UPPER_CASE = 6;

  private NamingConventions() {}

  private static Set<String> parts(String words) {
    return new HashSet<>(Arrays.asList(words.split(" ", -1)));
  }

  public static boolean hasLowerCase(String word) {
    for (int i = word.length() - 1; i >= 0; i--) {
      if (word.charAt(i) >= 'a') {
        return true;
      }
    }
    return false;
  }

  /** Written as macros are: {@code ZK_API}, {@code PyAPI_FUNC}, {@code @NAME@}. */
  public static boolean isMacroLike(String word) {
    int length = word.length();
    if (length > 0 && word.charAt(length - 1) >= 'a') {
      return word.charAt(0) == '@';
    }
    int lowerCase = 0;
    int upperCase = 0;
    for (int i = 0; i < length && (lowerCase <= MAX_LOWER_CASE); i++) {
      char c = word.charAt(i);
      lowerCase += c >= 'a' ? 1 : 0;
      upperCase += c >= 'A' && c <= 'Z' ? 1 : 0;
    }
    return lowerCase == 0
        || word.charAt(0) == '@'
        || (lowerCase <= MAX_LOWER_CASE && upperCase >= MIN_UPPER_CASE);
  }

  /** Named like an attribute, a linkage or a calling convention. */
  public static boolean isDecoration(String word) {
    if (isTypeLike(word)) {
      return false;
    } else if (isMacroLike(word)) {
      return DIRECTIONS.contains(word)
          || hasPart(word, DECORATION_PARTS)
          || word.endsWith("API")
          || word.endsWith("CALL")
          || word.endsWith("EXPORT")
          || word.endsWith("EXTERN");
    }
    // The first letter settles most words, and this is asked of each one.
    return switch (word.charAt(0)) {
          case '_' ->
              word.startsWith("__attr")
                  || DIRECTIONS.contains(word)
                  || (word.startsWith("__") && hasPart(word, DECORATION_PARTS));
          case 'a' -> word.startsWith("attribute_");
          case 'c', 'n', 't' ->
              word.equals("constexpr") || word.equals("noreturn") || word.equals("thread_local");
          default -> false;
        }
        || word.endsWith("_extern")
        || word.endsWith("_inline");
  }

  /** Has a part that decoration often has, as {@code weak_function}; so may a real name. */
  public static boolean resemblesDecoration(String word) {
    return hasPart(word, DECORATION_PARTS);
  }

  /** Such a macro may name a replacement, as {@code DEPRECATED_FOR(other())} does. */
  public static boolean resemblesDeprecation(String word) {
    return word.contains("DEPRECATED");
  }

  /** Named like the macros that enclose declarations, such as {@code __BEGIN_DECLS}. */
  public static boolean isBracketing(String word) {
    return isMacroLike(word) && hasPart(word, BRACKETING_PARTS);
  }

  public static boolean isTypeLike(String word) {
    return word.endsWith("_t") || STANDARD_TYPES.contains(word);
  }

  /** Neither written like a macro nor named like decoration. */
  public static boolean isOrdinary(String word) {
    return !isMacroLike(word) && !isDecoration(word);
  }

  private static boolean hasPart(String word, Set<String> parts) {
    String lower = word.toLowerCase(Locale.ROOT);
    for (int start = 0; start < lower.length(); ) {
      int end = lower.indexOf('_', start);
      end = end < 0 ? lower.length() : end;
      if (end > start + 2 && parts.contains(lower.substring(start, end))) {
        return true;
      }
      start = end + 1;
    }
    return false;
  }
}
