package org.doccov.internal.extractors.code.c.values;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An array's initializer.
 *
 * @param types the names by which the type of its rows might be defined
 * @param members of that type, if the array's declaration defines it
 */
public record ArrayInitializer(
    String name, int offset, List<String> types, @Nullable List<String> members, List<Row> rows) {

  /**
   * One element; only cells that hold a literal or an unknown macro are kept.
   *
   * @param start the offset of its first token
   * @param braced false for a lone value, or for a macro that stands for whole rows
   */
  public record Row(int start, boolean braced, List<Cell> cells) {}

  /**
   * One field of a row.
   *
   * @param member the last designator before it, or null if there is none
   * @param distance how many fields after that member, or after the start of the row, it stands
   */
  public record Cell(@Nullable String member, int distance, List<CValue> values) {}
}
