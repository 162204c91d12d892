package org.doccov.internal.init.draft;

import org.doccov.internal.diff.Differ;
import org.doccov.internal.init.match.Evidence;

/**
 * Two sides that share many names, and differ in many too, are most likely one list with other
 * things mixed in. To report today's differences would be noise, and to drop the list would hide
 * tomorrow's drift. So the differences are set aside by name, for a person to review.
 */
final class Review {
  /** Nobody reviews more names, unless the list is very long. */
  private static final int MOST_NAMES = 50;

  private static final double SHARE_OF_LONG_LIST = 0.1;

  /** With more differences for each shared name, most new names would be false alarms too. */
  private static final double MOST_FOR_EACH_SHARED = 0.7;

  static final String UNDOCUMENTED = "the docs lack these but they may be internal";
  static final String UNKNOWN = "the code lacks these but they may be names of another sort";

  private Review() {}

  /** Whether a class with so many more names to review is still worth having. */
  static boolean mayTake(ClassDraft draft, int more) {
    int shared = draft.pairing().sharedKeys().size();
    long all = draft.namesToReview() + more;
    return (draft.pairing().main().isKnownKind()
            || draft.pairing().isOneSetOfLetters()
            || draft.pairing().evidence() >= Evidence.MOST_NEEDED)
        && all <= MOST_NAMES + SHARE_OF_LONG_LIST * shared
        && all <= MOST_FOR_EACH_SHARED * shared;
  }

  /** Sets all differences aside, if that is worth it. Returns whether it did. */
  static boolean takesAll(ClassDraft draft) {
    Differ differ = draft.differ();
    if (draft.checksOnlyTheDocs()
        || !mayTake(draft, differ.missing().size() + differ.nonexistent().size())) {
      return false;
    }
    draft.leaveForReview(UNDOCUMENTED, differ.missing());
    draft.leaveForReview(UNKNOWN, differ.nonexistent());
    draft.isDoubtful = true;
    return true;
  }
}
