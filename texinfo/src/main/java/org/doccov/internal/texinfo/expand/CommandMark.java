package org.doccov.internal.texinfo.expand;

import org.doccov.internal.texinfo.syntax.CommandRole;

/**
 * A command that gives the expanded manual its structure.
 *
 * @param name of the command; for {@code @end}, of its block
 * @param start the offset of its at sign in the expanded text
 */
public record CommandMark(CommandRole role, String name, int start) {
  /** The offset just after the command's name. */
  public int argumentStart() {
    return start + 1 + name.length();
  }
}
