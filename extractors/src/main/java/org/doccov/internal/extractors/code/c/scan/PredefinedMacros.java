package org.doccov.internal.extractors.code.c.scan;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The macros that the rules define or undefine. They hold whatever a file says. */
public record PredefinedMacros(Map<String, CMacro> defined, Set<String> undefined) {
  /** What a C compiler never defines, so that the parts for other languages are dead. */
  public static final List<String> OTHER_LANGUAGES =
      List.of("__cplusplus", "c_plusplus", "__OBJC__", "__ASSEMBLER__", "__ASSEMBLY__");

  /** The same for a C++ file, where the parts for C++ are live. */
  PredefinedMacros forCpp() {
    Set<String> others = new HashSet<>(undefined);
    others.remove("__cplusplus");
    return new PredefinedMacros(defined, others);
  }
}
