package org.doccov.internal.init.match;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doccov.internal.init.groups.DocsList;
import org.doccov.spi.NameGroup;

/**
 * Groups of the code, and the lists of the docs that describe them.
 *
 * @param code the main group first
 */
public record Pairing(List<Candidate> code, List<DocsList> docs) {
  /** Two sets of so many letters, of either case, do not agree this closely by chance. */
  private static final int LEAST_LETTERS = 8;

  private static final double LETTERS_OF_DOCS = 0.85;

  /** The code also tests for signs and digits, which the docs explain in their text. */
  private static final double LETTERS_OF_CODE = 0.7;

  public Candidate main() {
    return code.get(0);
  }

  public Set<String> docsKeys() {
    return docs.stream()
        .flatMap(list -> list.byKey().keySet().stream())
        .collect(Collectors.toSet());
  }

  public Set<String> codeKeys() {
    return code.size() == 1
        ? Collections.unmodifiableSet(main().byKey().keySet())
        : code.stream()
            .flatMap(candidate -> candidate.byKey().keySet().stream())
            .collect(Collectors.toSet());
  }

  /** The keys of the names on both sides. */
  public Set<String> sharedKeys() {
    Set<String> keys = docsKeys();
    keys.retainAll(codeKeys());
    return keys;
  }

  /** The documented spellings of the names on both sides. */
  public Set<String> sharedNames() {
    Set<String> keys = codeKeys();
    return docs.stream()
        .flatMap(list -> list.byKey().entrySet().stream())
        .filter(name -> keys.contains(name.getKey()))
        .map(name -> name.getValue().id())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  public boolean isOptions() {
    return main().group().kind() == NameGroup.Kind.OPTIONS || docsHaveDashes();
  }

  public boolean docsHaveDashes() {
    return docs.stream().filter(DocsList::isOptions).mapToInt(DocsList::size).sum() * 2
        > docs.stream().mapToInt(DocsList::size).sum();
  }

  /** Whether both sides are nearly the same letters, as the specifiers of a format are. */
  public boolean isOneSetOfLetters() {
    Set<String> shared = sharedKeys();
    return !isOptions()
        && main().group().files().size() == 1
        && shared.stream().filter(key -> key.length() == 1).count() >= LEAST_LETTERS
        && shared.size() >= LETTERS_OF_DOCS * docsKeys().size()
        && main().shareIn(shared) >= LETTERS_OF_CODE;
  }

  public double evidence() {
    return sharedNames().stream().mapToDouble(Evidence::of).sum();
  }

  /** It is if a page or section bears its name, or if both declare the same option. */
  public boolean isAnotherProgramThan(Pairing other) {
    boolean isPartOfOther = other.main().group().files().containsAll(main().group().files());
    return !isPartOfOther
        && (docs.stream().anyMatch(list -> ListOwners.isNamedAfter(list, main()))
            || !Collections.disjoint(main().requiredKeys(), other.main().requiredKeys()));
  }

  Pairing joinedWith(Pairing other) {
    return new Pairing(
        Stream.concat(code.stream(), other.code.stream()).distinct().toList(),
        Stream.concat(docs.stream(), other.docs.stream()).distinct().toList());
  }
}
