package org.doccov.internal.baseline;

import org.doccov.api.ClassReport;
import org.doccov.api.EditorialFinding;
import org.doccov.api.Finding;
import org.doccov.api.Mismatch;
import org.doccov.internal.diff.Shorthand;
import org.doccov.spi.Signature;

/**
 * Identifies a finding in the baseline. It has no line number, so that it survives edits.
 *
 * @param owner the class, or the file of an editorial finding
 * @param kind the kind of finding, or the editorial check
 * @param id the identifier, or the editorial message
 * @param fact of a mismatch; empty for a signature, as in format 1, and for other findings
 */
record BaselineKey(boolean editorial, String owner, String kind, String id, String fact)
    implements Comparable<BaselineKey> {
  static BaselineKey of(ClassReport owner, Finding finding) {
    Mismatch mismatch = finding.mismatch();
    return new BaselineKey(
        false,
        owner.name(),
        finding.kind().key(),
        finding.id(),
        mismatch == null ? "" : mismatch.fact());
  }

  BaselineKey {
    fact = fact.equals(Signature.FACT.name()) ? "" : fact;
  }

  BaselineKey ofOutermostMap() {
    return new BaselineKey(editorial, owner, kind, Shorthand.outermostMap(id), fact);
  }

  static BaselineKey of(EditorialFinding finding) {
    return new BaselineKey(true, finding.location().file(), finding.check(), finding.message(), "");
  }

  @Override
  public int compareTo(BaselineKey other) {
    int order = Boolean.compare(editorial, other.editorial);
    order = order != 0 ? order : owner.compareTo(other.owner);
    order = order != 0 ? order : kind.compareTo(other.kind);
    order = order != 0 ? order : id.compareTo(other.id);
    return order != 0 ? order : fact.compareTo(other.fact);
  }

  @Override
  public String toString() {
    return kind
        + (fact.isEmpty() ? "" : " " + fact + " of")
        + " '"
        + id
        + "' "
        + (editorial ? "in " + owner : "of class '" + owner + "'");
  }
}
