package org.doccov.internal.extractors.code.c.scan;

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
public record PredefinedMacros(
    Map<String, CMacro> defined, Set<String> undefined, Map<String, List<CMacro>> borrowed) {
  /** What a C compiler never defines, so that the parts for other languages are dead. */
  public static final List<String> OTHER_LANGUAGES =
      List.of("__cplusplus", "c_plusplus", "__OBJC__", "__ASSEMBLER__", "__ASSEMBLY__");

  public PredefinedMacros borrowing(Map<String, List<CMacro>> macros) {
    return new PredefinedMacros(defined, undefined, macros);
  }
}
