package org.doccov.internal.texinfo;

import java.util.LinkedHashMap;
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

  /** These settings with one more flag set. */
  public TexinfoSettings withFlag(String flag) {
    Map<String, String> flags = new LinkedHashMap<>(set);
    flags.putIfAbsent(flag, "");
    return new TexinfoSettings(prepend, include, flags, clear, optionalIncludes);
  }

  /** Equal for settings that read a manual alike. A record's own toString is slow to link. */
  String key() {
    return List.of(prepend, include, set, clear, optionalIncludes).toString();
  }
}
