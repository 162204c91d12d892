package org.doccov.internal.init.draft;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doccov.internal.files.Glob;
import org.doccov.spi.Item;

/** The names that are internal by custom, whatever list they are in. */
final class InternalNames {
  private static final List<String> RESERVED = List.of("_*", "*_", "*__*");

  /** The ends, masks and unused places of an enumeration, and what describes the build. */
  private static final List<String> OF_CONSTANTS =
      List.of(
          "*_LAST",
          "*LASTENTRY",
          "*LASTONE",
          "*_VERSION",
          "*_VERSION_*",
          "*_DEBUG_*",
          "*_DFLT",
          "*_DEFAULT",
          "*_LENGTH",
          "*_FIRST",
          "*_MAX",
          "*_MIN",
          "*_END",
          "*_COUNT",
          "*_NUM",
          "*_NR",
          "*MASK",
          "*_SHIFT",
          "*_BITS",
          "*_NONE",
          "*_UNKNOWN",
          "*_UNSPEC",
          "*OBSOLETE*",
          "*RESERVED*",
          "*UNUSED*",
          "*_PRIVATE*",
          "*_INTERNAL*");

  /** A program that takes a number as an option, as in {@code -20}, declares each digit. */
  private static final String DIGITS = "-[0-9]";

  private static final int DIGITS_OF_A_NUMBER = 8;

  /** The tag of a struct, beside the name that users write. */
  private static final String STRUCT_TAGS = "*_s";

  private static final List<String> FOR_TESTS =
      List.of("TEST*", "*_TEST", "*_TEST_*", "test.*", "*.test.*");

  private static final List<String> OF_THE_JDK =
      List.of(
          "java.*",
          "javax.*",
          "jdk.*",
          "sun.*",
          "com.sun.*",
          "http.proxy[A-Z]*",
          "https.proxy[A-Z]*",
          "http.nonProxyHosts",
          "org.slf4j.*");
  private static final List<String> OF_EVERY_CLASS =
      List.of("toString", "equals", "hashCode", "build");

  /** Manuals give the two ends of a numbered series, as in "--filter1 ... --filter9". */
  private static final int ENDS_OF_A_SERIES = 2;

  private static final int LEAST_WITHIN_A_SERIES = 3;

  /** If this share of the documented names start alike, that start is the program's own. */
  private static final double OWN_NAMESPACE = 0.9;

  private InternalNames() {}

  /**
   * Globs for the undocumented names of these sorts. A glob that a documented name fits is no sign
   * here.
   */
  static List<String> globsFor(ClassDraft draft) {
    List<String> missing = draft.differ().missing();
    Set<String> documented = draft.pairing().sharedNames();
    Stream<String> ofKind =
        switch (draft.pairing().main().group().kind()) {
          case CONSTANTS -> OF_CONSTANTS.stream();
          case TYPES -> Stream.of(STRUCT_TAGS);
          case ENVIRONMENT_VARIABLES -> Stream.concat(FOR_TESTS.stream(), Stream.of("*_DEBUG"));
          case SETTINGS -> Stream.concat(FOR_TESTS.stream(), OF_THE_JDK.stream());
          case FUNCTIONS -> OF_EVERY_CLASS.stream();
          case OPTIONS ->
              Stream.of("--debug-*", "--test-*", "--fake-*", "--internal-*", "--*-internal");
          case NAMES -> OF_THE_JDK.stream();
          default -> Stream.empty();
        };
    List<String> globs =
        Stream.concat(RESERVED.stream(), ofKind)
            .filter(glob -> count(glob, missing) > count(glob, documented))
            .collect(Collectors.toCollection(ArrayList::new));
    if (count(DIGITS, missing) >= DIGITS_OF_A_NUMBER) {
      globs.add(DIGITS);
    }
    missing.stream()
        .filter(name -> name.matches("[\\w.-]*[A-Za-z][-_.]?\\d{1,2}"))
        .map(name -> name.replaceFirst("\\d+$", "[0-9]*"))
        .distinct()
        .filter(
            series ->
                count(
                            series,
                            ClassDraft.items(draft.docs).stream().map(Item::id).distinct().toList())
                        >= ENDS_OF_A_SERIES
                    && count(series, missing) >= LEAST_WITHIN_A_SERIES)
        .forEach(globs::add);
    globs.addAll(ofOtherSoftware(missing, documented));
    // getopt returns these for an error or an operand, and some programs list them to get them.
    missing.stream().filter(name -> name.matches("-[-+:,=]")).forEach(globs::add);
    if (documented.stream().allMatch(InternalNames::hasLetter)) {
      missing.stream()
          .filter(name -> !hasLetter(name) && !name.startsWith("-") && !Glob.hasWildcards(name))
          .forEach(globs::add);
    }
    // A parser also compares its arguments with the program's name, and with values.
    if (documented.stream().allMatch(name -> name.startsWith("-"))) {
      missing.stream().filter(name -> name.matches("[a-z]\\w*")).forEach(globs::add);
    }
    return globs;
  }

  /**
   * A program also reads the properties of its libraries, each under the library's own first word.
   */
  private static List<String> ofOtherSoftware(List<String> missing, Set<String> documented) {
    String own = NameShape.usualPrefix(documented);
    return !own.endsWith(".") || count(own + "*", documented) < OWN_NAMESPACE * documented.size()
        ? List.of()
        : missing.stream()
            .filter(name -> name.matches("[a-z]+\\.[\\w.-]+"))
            .map(name -> name.replaceFirst("\\..*", ".*"))
            .distinct()
            .filter(glob -> count(glob, documented) == 0)
            .toList();
  }

  private static boolean hasLetter(String name) {
    return name.chars().anyMatch(Character::isLetter);
  }

  private static long count(String glob, Collection<String> names) {
    return names.stream().filter(new Glob(glob)::matches).count();
  }
}
