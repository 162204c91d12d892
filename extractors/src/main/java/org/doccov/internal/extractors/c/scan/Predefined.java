package org.doccov.internal.extractors.c.scan;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What is known of macros before a file is read.
 *
 * @param defined the user's; they hold whatever the file says
 * @param undefined the user's; likewise
 * @param borrowed from other files; used where the file itself says nothing, never in conditions
 */
public record Predefined(
    Map<String, Macro> defined, Set<String> undefined, Map<String, List<Macro>> borrowed) {
  /** What a C compiler never defines, so that the parts for other languages are dead. */
  public static final List<String> OTHER_LANGUAGES =
      List.of("__cplusplus", "c_plusplus", "__OBJC__", "__ASSEMBLER__", "__ASSEMBLY__");

  public Predefined borrowing(Map<String, List<Macro>> macros) {
    return new Predefined(defined, undefined, macros);
  }
}
