package org.doccov.internal.imprimatur.checkdocs;

import java.io.File;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.doccov.api.DoccovException;

/** What the command of a check-docs rule reads, and with which of makeinfo's flags. */
final class ManualCommand {
  private static final Set<String> EXPANDERS = Set.of("makeinfo", "texi2any", "texi2html");

  /** Options of makeinfo whose value may be the next argument, beside -I, -P, -D and -U. */
  private static final Set<String> TAKE_A_VALUE =
      Set.of(
          "-E",
          "--macro-expand",
          "-o",
          "--output",
          "--out",
          "-c",
          "--set-customization-variable",
          "-e",
          "--error-limit",
          "-f",
          "--fill-column",
          "-p",
          "--paragraph-indent",
          "-s",
          "--footnote-style",
          "--conf-dir",
          "--css-include",
          "--css-ref",
          "--document-language",
          "--init-file",
          "--internal-links",
          "--split",
          "--split-size",
          "--Xopt");

  /**
   * Options that change which conditionals hold. The built-in reader always decides them as for
   * Info.
   */
  private static final String OTHER_CONDITIONALS =
      "--(if(?!info).*|no-ifinfo|html|docbook|xml|latex|epub3|dvi|dvipdf|pdf|ps|plaintext|no-headers)";

  final List<String> files = new ArrayList<>();
  final List<String> prepend = new ArrayList<>();
  final List<String> include = new ArrayList<>();
  final Map<String, String> set = new LinkedHashMap<>();
  final List<String> unmatchedOptions = new ArrayList<>();

  /** False for cat, which leaves the files as they are. */
  final boolean expands;

  ManualCommand(CheckDocsArguments call) {
    List<String> words = call.command();
    int arguments = expanderArguments(words);
    expands = arguments >= 0;
    if (expands) {
      readArguments(new ArrayDeque<>(words.subList(arguments, words.size())));
    } else if (programName(words.get(0)).equals("cat")
        && words.stream().noneMatch(word -> word.startsWith("-"))) {
      files.addAll(words.subList(1, words.size()));
    }
    if (files.isEmpty()) {
      throw new DoccovException(
          "cannot tell which manual "
              + call.shownCommand()
              + " prints; --emit-rule knows makeinfo, texi2any, 'doccov expand' and cat, each with"
              + " its files. Give one of those, or write the class by hand");
    }
  }

  /** The program may stand behind a wrapper, such as env or Automake's {@code missing}. */
  private static int expanderArguments(List<String> words) {
    for (int i = 0; i < words.size(); i++) {
      String program = programName(words.get(i));
      if (EXPANDERS.contains(program)) {
        return i + 1;
      } else if (program.equals("doccov") && words.indexOf("expand") == i + 1) {
        return i + 2;
      }
    }
    return -1;
  }

  private static String programName(String word) {
    return word.substring(word.lastIndexOf('/') + 1);
  }

  private void readArguments(Deque<String> words) {
    while (!words.isEmpty()) {
      String word = words.remove();
      if (word.equals("--")) {
        files.addAll(words);
        return;
      } else if (!word.startsWith("-")) {
        files.add(word);
      } else if (word.length() > 1 && "IPDU".indexOf(word.charAt(1)) >= 0) {
        String value = word.length() > 2 ? word.substring(2) : words.poll();
        readFlag(word.charAt(1), Objects.toString(value, ""));
      } else if (TAKE_A_VALUE.contains(word)) {
        words.poll();
      } else if (word.matches(OTHER_CONDITIONALS)) {
        unmatchedOptions.add(word);
      }
    }
  }

  private void readFlag(char letter, String value) {
    List<String> folders = List.of(value.split(File.pathSeparator));
    switch (letter) {
      case 'I' -> include.addAll(folders);
      case 'P' -> prepend.addAll(0, folders);
      case 'U' -> set.remove(value);
      default -> {
        String[] nameAndValue = value.strip().split("\\s+", 2);
        set.put(nameAndValue[0], nameAndValue.length > 1 ? nameAndValue[1] : "1");
      }
    }
  }
}
