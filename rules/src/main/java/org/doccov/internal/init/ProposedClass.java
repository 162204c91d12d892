package org.doccov.internal.init;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;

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

  static ProposedClass of(Pairing pairing, Survey survey, Words code) {
    Set<String> declared = pairing.codeIds();
    Set<String> documented = pairing.docsIds();
    Set<String> mentioned = Ids.without(declared, documented);
    if (pairing.needsEntries()) {
      mentioned.clear();
    } else if (!mentioned.isEmpty()) {
      Words docs = Words.ofDocs(survey.project(), filesToSearch(pairing, survey));
      mentioned.removeIf(id -> !docs.mention(id));
    }
    Set<String> beyond = Ids.without(documented, declared);
    Set<String> elsewhere = new TreeSet<>(beyond);
    elsewhere.removeIf(
        id ->
            !code.spell(id)
                && declared.stream()
                    .noneMatch(known -> known.startsWith(id + ".") || id.startsWith(known + ".")));
    int covered = documented.size() - beyond.size();
    boolean wider =
        pairing.onlyMentions()
            || elsewhere.size() > MANY
            || beyond.size() - elsewhere.size() > 2 + covered / 5;
    return new ProposedClass(pairing, mentioned, wider ? Set.of() : elsewhere, wider);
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
