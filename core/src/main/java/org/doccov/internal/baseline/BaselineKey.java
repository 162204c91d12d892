package org.doccov.internal.baseline;

import org.doccov.api.ClassReport;
import org.doccov.api.EditorialFinding;
import org.doccov.api.Finding;

/**
 * What the baseline knows a finding by: never its line.
 *
 * @param owner the class, or the file of an editorial finding
 * @param kind the kind of finding, or the editorial check
 * @param id the identifier, or the editorial message
 */
record BaselineKey(boolean editorial, String owner, String kind, String id)
    implements Comparable<BaselineKey> {
  static BaselineKey of(ClassReport owner, Finding finding) {
    return new BaselineKey(false, owner.name(), finding.kind().key(), finding.id());
  }

  static BaselineKey of(EditorialFinding finding) {
    return new BaselineKey(true, finding.location().file(), finding.check(), finding.message());
  }

  @Override
  public int compareTo(BaselineKey other) {
    int order = Boolean.compare(editorial, other.editorial);
    order = order != 0 ? order : owner.compareTo(other.owner);
    order = order != 0 ? order : kind.compareTo(other.kind);
    return order != 0 ? order : id.compareTo(other.id);
  }

  @Override
  public String toString() {
    return kind + " '" + id + "' " + (editorial ? "in " + owner : "of class '" + owner + "'");
  }
}
