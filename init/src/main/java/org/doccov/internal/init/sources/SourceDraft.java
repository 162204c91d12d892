package org.doccov.internal.init.sources;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.doccov.internal.rules.RuleKeys;

/**
 * A source that may go into the rules.
 *
 * @param keys all but the files; each value is a text, a number, a flag, or a list or map of those
 * @param comment why it is there, for the person who reviews the rules; may be empty
 * @param openEnded whether files that are added beside these belong to it too
 */
public record SourceDraft(
    Map<String, Object> keys, List<String> files, String comment, boolean openEnded) {
  public static SourceDraft of(Map<String, Object> keys, Collection<String> files) {
    return new SourceDraft(keys, List.copyOf(new TreeSet<>(files)), "", false);
  }

  public SourceDraft with(String key, Object value) {
    return with(Map.of(key, value));
  }

  public SourceDraft with(Map<String, Object> more) {
    Map<String, Object> changed = new LinkedHashMap<>(keys);
    changed.putAll(more);
    return new SourceDraft(changed, files, comment, openEnded);
  }

  public SourceDraft without(String key) {
    Map<String, Object> rest = new LinkedHashMap<>(keys);
    rest.remove(key);
    return new SourceDraft(rest, files, comment, openEnded);
  }

  public SourceDraft withFiles(Collection<String> chosen) {
    return new SourceDraft(keys, List.copyOf(new TreeSet<>(chosen)), comment, openEnded);
  }

  public SourceDraft because(String reason) {
    return new SourceDraft(keys, files, reason, openEnded);
  }

  public SourceDraft asOptional(String reason) {
    return with(RuleKeys.OPTIONAL.name(), true).because(reason);
  }

  public SourceDraft asOpenEnded() {
    return new SourceDraft(keys, files, comment, true);
  }

  /** The name of its extractor or preset. */
  public String reader() {
    return String.valueOf(keys.getOrDefault("preset", keys.get("extractor")));
  }

  public boolean isOptional() {
    return keys.containsKey(RuleKeys.OPTIONAL.name()) || isSearch();
  }

  public boolean isSearch() {
    return reader().equals("search");
  }

  /** Its keys, with its files one by one. */
  public Map<String, Object> asRules() {
    Map<String, Object> source = new LinkedHashMap<>(keys);
    if (!files.isEmpty()) {
      source.put(RuleKeys.FILES.name(), files);
    }
    return source;
  }
}
