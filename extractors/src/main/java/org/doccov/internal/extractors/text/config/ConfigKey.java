package org.doccov.internal.extractors.text.config;

import org.doccov.api.Location;
import org.jspecify.annotations.Nullable;

/** A key of a configuration. The parser fills it in as it reads on. */
public final class ConfigKey {
  private final String path;
  private final int depth;
  private final Location location;
  private final boolean commentedOut;
  private String comment;
  private @Nullable String value;
  private boolean holdsKeys;

  ConfigKey(String path, int depth, Location location, boolean commentedOut, String comment) {
    this.path = path;
    this.depth = depth;
    this.location = location;
    this.commentedOut = commentedOut;
    this.comment = comment;
  }

  /** The names from the top down, joined with dots. The index of a list is {@code [*]}. */
  public String path() {
    return path;
  }

  /** 1 at the top, and one more within each map, table or section. */
  public int depth() {
    return depth;
  }

  public Location location() {
    return location;
  }

  public boolean isCommentedOut() {
    return commentedOut;
  }

  /** The comment lines right above the key, and the comment after it. */
  public String comment() {
    return comment;
  }

  /** Without its quotes; null for a map, a list, or a text of several lines. */
  public @Nullable String value() {
    return value;
  }

  /** Whether it is a map, a table or a section. */
  public boolean holdsKeys() {
    return holdsKeys;
  }

  void setValue(@Nullable String text) {
    value = text;
  }

  void setHoldsKeys() {
    holdsKeys = true;
  }

  void addComment(String text) {
    comment = (comment + " " + text.strip()).strip();
  }
}
