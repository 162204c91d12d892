package org.doccov.internal.init.groups;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.doccov.internal.rules.names.LetterCase;
import org.doccov.internal.text.OptionNames;

/** What stays of a name in all its spellings, and the words that it is made of. */
public final class NameKeys {
  /** A prefix has at most this many words, as in {@code org.example.kv.}. */
  private static final int MOST_PREFIX_WORDS = 3;

  /**
   * What is left of a name beside its prefix or suffix must be this long, or it matches by chance.
   */
  private static final int LEAST_REST = 2;

  private NameKeys() {}

  /** The letters and digits in lower case. A single one keeps its case, since -a and -A differ. */
  public static String of(String name) {
    char[] key = new char[name.length()];
    int length = 0;
    char last = 0;
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      // The index in kv.disks[0].path is only an example.
      boolean isIndex =
          i > 0 && name.charAt(i - 1) == '[' && Character.isDigit(c) && name.startsWith("]", i + 1);
      // An underscore at the start, or two in a row, mark a name as private.
      if (c == '_'
          ? i == 0 || name.charAt(i - 1) == '_'
          : (c >= 'a' && c <= 'z') || (Character.isLetterOrDigit(c) && !isIndex)) {
        last = c;
        key[length++] = c >= 'a' && c <= 'z' ? c : Character.toLowerCase(c);
      }
    }
    return length == 0
        ? OptionNames.withoutDashes(name)
        : length == 1 ? String.valueOf(last) : new String(key, 0, length);
  }

  /**
   * The starts of a name that end where a word does, shortest first: {@code KV_} and {@code
   * KV_OPT_}.
   */
  public static List<String> prefixes(String name) {
    List<String> prefixes = new ArrayList<>();
    for (int at = 2;
        at <= name.length() - LEAST_REST && prefixes.size() < MOST_PREFIX_WORDS;
        at++) {
      if (startsWord(name, at) && !name.startsWith("-")) {
        prefixes.add(name.substring(0, at));
      }
    }
    return prefixes;
  }

  /**
   * The last word with its separator, as {@code Check} or {@code _opt}; empty if the name has one
   * word.
   */
  public static String suffix(String name) {
    for (int at = name.length() - LEAST_REST; at > LEAST_REST; at--) {
      if (startsWord(name, at)) {
        return name.substring(Character.isLetterOrDigit(name.charAt(at - 1)) ? at : at - 1);
      }
    }
    return "";
  }

  /** A setting as the code has it: {@code kv.disks.*.path} for {@code kv.disks[0].path}. */
  public static String withAnyIndex(String name) {
    return name.indexOf('[') < 0 ? name : name.replaceAll("\\[[\\d*]*]", ".*");
  }

  /** The first word that all the names have; empty if there is none. */
  public static String sharedPrefix(Collection<String> names) {
    List<String> prefixes =
        names.stream()
            .map(name -> prefixes(name).stream().findFirst().orElse(""))
            .distinct()
            .toList();
    return prefixes.size() == 1 ? prefixes.get(0) : "";
  }

  /** Whether a name has several words, which two unrelated lists seldom share. */
  public static boolean isCompound(String name) {
    return !prefixes(OptionNames.withoutDashes(name)).isEmpty();
  }

  private static boolean startsWord(String name, int at) {
    return Character.isLetterOrDigit(name.charAt(at))
        && (!Character.isLetterOrDigit(name.charAt(at - 1))
            || LetterCase.startsCamelWord(name, at));
  }
}
