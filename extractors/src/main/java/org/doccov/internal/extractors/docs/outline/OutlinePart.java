package org.doccov.internal.extractors.docs.outline;

import org.doccov.api.Location;
import org.doccov.spi.Signature;
import org.jspecify.annotations.Nullable;

/**
 * A text of a manual that a source may select.
 *
 * @param section the innermost one around it; for a heading, the one above
 * @param position a heading's level, a cell's column, or the depth of any other part's list; each
 *     from 1
 * @param label a cell's header or a directive's name; else empty
 * @param field the key of front matter, or the word before the colon in a cell; else empty
 */
record OutlinePart(
    PartKind kind,
    String text,
    Location location,
    @Nullable EntryBody body,
    @Nullable Signature signature,
    @Nullable OutlineSection section,
    int position,
    String label,
    String field,
    OutlinePart.Role role) {
  /** What a part is to the entries around it. */
  enum Role {
    ENTRY,
    /** A map or a section of a sample configuration. */
    GROUP,
    /** A negative number among the values of an option. */
    NUMBER
  }

  static OutlinePart of(
      PartKind kind,
      String text,
      Location location,
      @Nullable EntryBody body,
      @Nullable OutlineSection section) {
    return new OutlinePart(kind, text, location, body, null, section, 1, "", "", Role.ENTRY);
  }

  OutlinePart at(int newPosition) {
    return new OutlinePart(
        kind, text, location, body, signature, section, newPosition, label, field, role);
  }

  OutlinePart labelled(String newLabel) {
    return new OutlinePart(
        kind, text, location, body, signature, section, position, newLabel, field, role);
  }

  OutlinePart withField(String newField, String value) {
    return new OutlinePart(
        kind, value, location, body, signature, section, position, label, newField, role);
  }

  OutlinePart withSignature(@Nullable Signature newSignature) {
    return new OutlinePart(
        kind, text, location, body, newSignature, section, position, label, field, role);
  }

  /** Takes whether the part lies within the entry of an option, where "-1" is a value. */
  OutlinePart amongValues(boolean isWithinOption) {
    return isWithinOption && EntryHeuristics.startsWithNegativeNumber(text)
        ? as(Role.NUMBER)
        : this;
  }

  OutlinePart as(Role newRole) {
    return new OutlinePart(
        kind, text, location, body, signature, section, position, label, field, newRole);
  }
}
