package org.doccov.internal.extractors.java;

/** What a declaration declares. */
enum Kind {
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
