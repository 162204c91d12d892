package org.doccov.internal.init;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A pairing, and what must be set aside so that its findings are true.
 *
 * @param mentioned in the code and in the manual's text, but without an entry
 * @param elsewhere documented and spelled in the code, but not where the code side looks
 * @param docsAreWider whether the docs side holds so much else that it proves nothing nonexistent
 */
record ProposedClass(
    Pairing pairing, Set<String> mentioned, Set<String> elsewhere, boolean docsAreWider) {
  private static final int MANY = 40;

  /** Negative numbers, and the options that parsing libraries add by themselves. */
  private static final Pattern NOT_IN_TABLES =
      Pattern.compile("-\\d+|--help|--usage|--version|-[?hV]");

  static ProposedClass of(Pairing pairing, Survey survey, Vocabulary code) {
    Set<String> declared = pairing.codeIds();
    Set<String> documented = pairing.docsIds();
    Vocabulary docs = Vocabulary.ofDocs(survey.project(), filesToSearch(pairing, survey));
    Set<String> spellings =
        documented.stream().map(ProposedClass::lettersOf).collect(Collectors.toSet());
    Set<String> mentioned = Ids.without(declared, documented);
    mentioned.removeIf(
        id ->
            pairing.style() == Pairing.Style.ENTRIES
                || !(docs.mention(id)
                    || id.matches("-[\\d?]")
                    || (id.startsWith("--") && spellings.contains(lettersOf(id)))));
    Set<String> beyond = Ids.without(documented, declared);
    Set<String> elsewhere = new TreeSet<>(beyond);
    elsewhere.removeIf(
        id ->
            !code.spell(id)
                && !NOT_IN_TABLES.matcher(id).matches()
                && !isGroupOrMember(id, declared)
                && !isCluster(id, declared)
                && (pairing.style() != Pairing.Style.PAGES || docs.call(id)));
    int covered = documented.size() - beyond.size();
    boolean wider =
        pairing.style() == Pairing.Style.MENTIONS
            || elsewhere.size() > MANY
            || beyond.size() - elsewhere.size() > 2 + covered / 5;
    return new ProposedClass(pairing, mentioned, wider ? Set.of() : elsewhere, wider);
  }

  private static String lettersOf(String option) {
    return option.replace("-", "");
  }

  /** As {@code mail} and {@code mail.hosts.first} are to {@code mail.hosts}. */
  private static boolean isGroupOrMember(String id, Set<String> declared) {
    return declared.stream()
        .anyMatch(known -> known.startsWith(id + ".") || id.startsWith(known + "."));
  }

  /** As {@code -lv} is of {@code -l} and {@code -v}. */
  private static boolean isCluster(String id, Set<String> declared) {
    return id.matches("-\\w{2,}")
        && id.chars().skip(1).allMatch(letter -> declared.contains("-" + (char) letter));
  }

  /** A program's options belong on its own man page; anything else may be explained on any page. */
  private static Set<String> filesToSearch(Pairing pairing, Survey survey) {
    Set<String> files = new TreeSet<>();
    for (Probe.Found source : pairing.docs()) {
      source.draft().files().forEach(file -> files.addAll(survey.manuals().partsOf(file)));
      if (!source.draft().reader().equals("man-options")) {
        for (String format : List.of("man", "markdown", "asciidoc", "rst", "html")) {
          files.addAll(survey.manuals().of(format));
        }
      }
    }
    return files;
  }
}
