package org.doccov.internal.init.match;

import java.util.Set;
import org.doccov.spi.NameGroup;

/** Judges whether the two sides of a pairing share enough names to be one list. */
final class Credibility {
  /** Fewer shared names may be chance, even where the reader knows what they are. */
  private static final int LEAST_SHARED = 3;

  /** Letters alone must agree this closely, on both sides. */
  private static final double LETTERS_SHARE = 0.7;

  /** This allows for one gap in seven names. */
  private static final double SAME_LIST_SHARE = 0.85;

  private Credibility() {}

  static boolean isCredible(Pairing pairing, double evidenceNeeded) {
    Candidate main = pairing.main();
    Set<String> shared = pairing.sharedKeys();
    boolean named =
        pairing.isOptions()
            && pairing.docs().stream().anyMatch(list -> ListOwners.isNamedAfter(list, main));
    if (pairing.isOneSetOfLetters()) {
      return true;
    }
    if (shared.stream().allMatch(key -> key.length() == 1)) {
      boolean close =
          main.shareIn(shared) >= LETTERS_SHARE
              && shared.size() >= LETTERS_SHARE * pairing.docsKeys().size();
      return pairing.isOptions() && shared.size() >= LEAST_SHARED && (named || close);
    }
    if (pairing.isOptions()) {
      return pairing.evidence() >= (named && main.isKnownKind() ? 1 : Evidence.ENOUGH);
    }
    return (main.isKnownKind() && main.affixes().equals(Affixes.NONE))
        ? shared.size() >= LEAST_SHARED || areOwnVariables(pairing)
        : pairing.evidence() >= evidenceNeeded || isSameList(pairing, shared);
  }

  /** Two variables under one prefix are a program's own, and it may have no more. */
  static boolean areOwnVariables(Pairing pairing) {
    Set<String> shared = pairing.sharedNames();
    return pairing.main().group().kind() == NameGroup.Kind.ENVIRONMENT_VARIABLES
        && shared.size() > 1
        && shared.stream().map(name -> name.replaceFirst("_.*", "_")).distinct().count() == 1;
  }

  /** Plain words say little one by one, but two lists seldom agree from end to end by chance. */
  private static boolean isSameList(Pairing pairing, Set<String> shared) {
    return pairing.evidence() >= Evidence.ENOUGH
        && pairing.main().group().files().size() == 1
        && pairing.main().affixes().equals(Affixes.NONE)
        && pairing.main().shareIn(shared) >= SAME_LIST_SHARE
        && shared.size() >= SAME_LIST_SHARE * pairing.docsKeys().size();
  }
}
