package org.doccov.internal.extractors.code.c.discovery;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.doccov.internal.extractors.code.c.scan.NamingConventions;
import org.doccov.internal.extractors.code.c.values.CCall;
import org.doccov.internal.extractors.code.c.values.CCallFilter;

/** Wants every call. Headers' macros are followed to comparisons and to some functions only. */
final class AllCalls implements CCallFilter {
  private final Set<String> sought;
  private final Map<String, Boolean> compares = new HashMap<>();

  AllCalls(Set<String> sought) {
    this.sought = sought;
  }

  @Override
  public boolean wants(CCall.Use use) {
    return true;
  }

  @Override
  public boolean wants(CCall.Use use, String function, int offset) {
    return switch (use) {
      case IDENTIFIER -> NamingConventions.isMacroLike(function);
      case COMPARED -> compares.computeIfAbsent(function, CCallFilter::comparesStrings);
      default -> true;
    };
  }

  @Override
  public boolean isSought(String function, int offset) {
    return sought.contains(function)
        || CPresetGroups.isReadByPreset(function)
        || wants(CCall.Use.COMPARED, function, offset);
  }
}
