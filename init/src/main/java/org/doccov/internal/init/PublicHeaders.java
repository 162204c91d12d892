package org.doccov.internal.init;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells the headers that a library installs from those that it keeps to itself. */
final class PublicHeaders {
  private static final Pattern PRIVATE =
      Pattern.compile("(?i).*(priv|internal|[-_/](impl|int|p)\\.h).*");
  private static final Pattern PRIVATE_SWITCH =
      Pattern.compile("(?m)^#\\s*if(?:def|\\s+defined)[\\s(]+(\\w*(?:INTERNAL|PRIVATE)\\w*)");
  private static final Pattern INSTALL_LIST =
      Pattern.compile(
          "(?<!noinst_)\\b\\w*include\\w*_HEADERS\\s*\\+?=(?:[^\\\\\\n]++|\\\\\\n?)*+|(?i:PUBLIC_H(?:EA)?DE?RS?\\b|install_headers\\s*\\()[^)]*+");

  private PublicHeaders() {}

  static boolean looksPrivate(String header) {
    return PRIVATE.matcher(header).matches();
  }

  /** The macros that open the parts of headers which only the library itself may use. */
  static List<String> privateSwitches(List<String> headers, ProjectFiles project) {
    return headers.stream()
        .flatMap(header -> PRIVATE_SWITCH.matcher(project.text(header)).results())
        .map(match -> match.group(1))
        .distinct()
        .sorted()
        .toList();
  }

  /** Those that a build file installs or that lie in an include folder; may be empty. */
  static List<String> among(List<String> headers, ProjectFiles project) {
    Set<String> installed = new HashSet<>();
    for (String buildFile : project.files("(.*/)?(Makefile\\.am|CMakeLists\\.txt|meson\\.build)")) {
      INSTALL_LIST
          .matcher(project.text(buildFile))
          .results()
          .forEach(list -> installed.addAll(List.of(list.group().split("[^\\w.-]+", -1))));
    }
    return headers.stream()
        .filter(
            header ->
                header.matches("(.*/)?(include|public)/.*")
                    || installed.contains(ProjectFiles.nameOf(header).replaceFirst("\\.in$", "")))
        .filter(header -> !looksPrivate(header))
        .toList();
  }
}
