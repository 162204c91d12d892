package org.doccov.internal.extractors.code.java.model;

/** Why a name may need no docs. The key {@code exempt-if} chooses among these. */
public enum NameTrait {
  HIDDEN,
  HELP,
  DEPRECATED,
  /** Any name of a thing but its first. */
  ALIAS,
  /** A library finds the member without an annotation. */
  IMPLICIT,
  /** No configuration can give the member a value. */
  UNSETTABLE
}
