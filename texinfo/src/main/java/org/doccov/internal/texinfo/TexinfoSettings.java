package org.doccov.internal.texinfo;

import java.util.List;
import java.util.Map;

/**
 * How manuals are read: makeinfo's options, or the {@code texinfo} section of the rules file.
 *
 * @param prepend folders searched first for included files (-P), relative to the root
 * @param include folders searched last (-I), relative to the root
 * @param set flags and their values (-D)
 * @param clear flags to clear (-U)
 * @param optionalIncludes globs of generated files that may be absent
 */
public record TexinfoSettings(
    List<String> prepend,
    List<String> include,
    Map<String, String> set,
    List<String> clear,
    List<String> optionalIncludes) {
  public static final TexinfoSettings DEFAULT =
      new TexinfoSettings(List.of(), List.of(), Map.of(), List.of(), List.of());
}
