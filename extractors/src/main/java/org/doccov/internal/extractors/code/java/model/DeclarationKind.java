package org.doccov.internal.extractors.code.java.model;

/** What a declaration declares. */
public enum DeclarationKind {
  TYPE,
  METHOD,
  CONSTRUCTOR,
  /** Also a record's component. */
  FIELD,
  ENUM_CONSTANT,
  PARAMETER,
  /** Never an item; it may hold a constant or hide one. */
  LOCAL_VARIABLE
}
