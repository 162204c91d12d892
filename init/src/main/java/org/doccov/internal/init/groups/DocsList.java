package org.doccov.internal.init.groups;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doccov.api.Location;
import org.doccov.internal.init.project.ProjectFiles;
import org.doccov.internal.text.NamePattern;
import org.doccov.spi.Discovery;
import org.doccov.spi.Item;
import org.doccov.spi.NameGroup;
import org.jspecify.annotations.Nullable;

/** The names that one group of a manual yields when it is read one way. Compared by identity. */
public final class DocsList {
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[ :,]+");

  private static final Pattern REPEATED_LETTER = Pattern.compile("-(\\w)\\1+");
  private static final Pattern PAST =
      Pattern.compile(
          "(?i)^(removed|obsolete|no longer|unsupported|not supported|retired|renamed)\\b|^(change ?log|history|release notes)$");

  private final NameGroup group;
  private final Map<String, Object> keys;
  private final Discovery.@Nullable ScopeKeys scopeKeys;
  private final Map<String, Item> byKey = new LinkedHashMap<>();
  private final long longNames;
  private final boolean isOptions;
  private final boolean hasSignatures;
  private @Nullable Set<String> titleKeys;

  public DocsList(
      NameGroup group,
      Discovery.@Nullable ScopeKeys scopeKeys,
      Map<String, Object> reading,
      List<Item> names) {
    this.group =
        new NameGroup(
            group.keys(),
            group.file(),
            null,
            group.kind(),
            group.label(),
            group.scopes(),
            List.of());
    this.scopeKeys = scopeKeys;
    this.keys = new LinkedHashMap<>(group.keys());
    keys.putAll(reading);
    for (Item name : names) {
      for (String id : NamePattern.alternatives(name.id())) {
        String once =
            id.startsWith("-") && REPEATED_LETTER.matcher(id).matches() ? id.substring(0, 2) : id;
        byKey.putIfAbsent(NameKeys.of(once), Item.of(once, name.location()));
      }
    }
    this.longNames = byKey.keySet().stream().filter(DocsList::isLongName).count();
    this.isOptions = names.get(0).id().startsWith("-");
    this.hasSignatures = names.stream().anyMatch(name -> name.signature() != null);
  }

  /** The source that yields these names, less its files and sections. */
  public Map<String, Object> keys() {
    return keys;
  }

  public String file() {
    return group.file();
  }

  public List<String> scopes() {
    return group.scopes();
  }

  public Discovery.@Nullable ScopeKeys scopeKeys() {
    return scopeKeys;
  }

  public NameGroup.Kind kind() {
    return group.kind();
  }

  /** Each name under its {@link NameKeys key}. */
  public Map<String, Item> byKey() {
    return byKey;
  }

  public Stream<String> names() {
    return byKey.values().stream().map(Item::id);
  }

  public int size() {
    return byKey.size();
  }

  /** More than a letter. Programs that parse only letters still look for --help and --version. */
  public static boolean isLongName(String key) {
    return key.length() > 1 && !key.equals("help") && !key.equals("version");
  }

  /** How many of its names are long ones. */
  public long longNames() {
    return longNames;
  }

  public boolean isOptions() {
    return isOptions;
  }

  /**
   * Whether it stands under a title such as "Removed options" or "See also", or only gives
   * examples. A sample configuration may be the reference.
   */
  public boolean isNoReference() {
    return (kind() == NameGroup.Kind.ENTRIES
            && !scopes().isEmpty()
            && title().matches("(?i)examples?"))
        || title().equalsIgnoreCase("see also")
        || scopes().stream().anyMatch(title -> PAST.matcher(title).find());
  }

  public boolean isMentions() {
    return group.kind() == NameGroup.Kind.MENTIONS;
  }

  public boolean hasSignatures() {
    return hasSignatures;
  }

  public Location start() {
    return byKey.values().iterator().next().location();
  }

  /**
   * The keys of the words in the titles above it, and of its page's name unless it lies deep in the
   * page.
   */
  public Set<String> titleKeys() {
    Set<String> keys = titleKeys;
    if (keys == null) {
      keys =
          Stream.concat(
                  scopes().stream().flatMap(BETWEEN_WORDS::splitAsStream),
                  Stream.of(scopes().size() <= 2 ? ProjectFiles.stemOf(file()) : ""))
              .map(NameKeys::of)
              .collect(Collectors.toUnmodifiableSet());
      titleKeys = keys;
    }
    return keys;
  }

  /** The title of its section, or the name of its file. */
  public String title() {
    return scopes().isEmpty() ? ProjectFiles.nameOf(file()) : scopes().get(scopes().size() - 1);
  }

  @Override
  public String toString() {
    return start() + " " + keys + " " + scopes() + " " + size();
  }
}
