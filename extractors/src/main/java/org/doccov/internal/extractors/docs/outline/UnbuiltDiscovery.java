package org.doccov.internal.extractors.docs.outline;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import org.doccov.spi.Discovery;
import org.doccov.spi.InputFile;
import org.doccov.spi.NameGroup;
import org.doccov.spi.Source;
import org.jspecify.annotations.Nullable;

/**
 * An {@link OutlineDiscovery} for a format with includes. A checkout lacks the files that its build
 * generates, so the groups of a document that includes one name it under {@code optional-includes}.
 */
public final class UnbuiltDiscovery implements Discovery {
  /** For each document, the globs of its absent files. */
  private static final class AbsentFiles {
    final Map<String, Set<String>> byDocument = new ConcurrentHashMap<>();
  }

  private final OutlineDiscovery groups;

  public UnbuiltDiscovery(
      String extractor,
      BiPredicate<String, Supplier<String>> accepts,
      OutlineDiscovery.DocumentReader reader) {
    this.groups = new OutlineDiscovery(extractor, accepts, reader);
  }

  private static Map<String, Set<String>> absentFiles(Source source) {
    return source.shared("absent includes", AbsentFiles.class, AbsentFiles::new).byDocument;
  }

  /**
   * Takes an included file that was not found. True if init is reading, which goes on without it.
   */
  public static boolean excuses(Source source, Outline outline, InputFile document, String name) {
    if (outline.wantsEverything()) {
      // Attributes and the folders of a build differ from place to place.
      String glob =
          name.substring(name.lastIndexOf('/') + 1).replaceAll("\\{[^}]*}|[\\[\\]{}]", "*");
      absentFiles(source).computeIfAbsent(document.name(), first -> new TreeSet<>()).add(glob);
    }
    return outline.wantsEverything();
  }

  @Override
  public Side side() {
    return groups.side();
  }

  @Override
  public boolean accepts(String path, Supplier<String> text) {
    return groups.accepts(path, text);
  }

  @Override
  public @Nullable ScopeKeys scopeKeys() {
    return groups.scopeKeys();
  }

  @Override
  public void findGroups(Source source, Sink sink) {
    groups.findGroups(
        source,
        new Sink() {
          @Override
          public void add(NameGroup group) {
            Set<String> absent = absentFiles(source).get(group.file());
            NameGroup readable = absent == null ? group : withOptional(group, absent);
            sink.add(readable);
            NameGroup variables = VariablesInParentheses.of(readable);
            if (variables != null) {
              sink.add(variables);
            }
          }

          @Override
          public boolean mayBeDocumented(String name) {
            return sink.mayBeDocumented(name);
          }
        });
  }

  private static NameGroup withOptional(NameGroup group, Set<String> absent) {
    Map<String, Object> keys = new LinkedHashMap<>(group.keys());
    keys.put(DocumentIncludes.OPTIONAL.name(), List.copyOf(absent));
    return new NameGroup(
        keys,
        group.file(),
        group.items(),
        group.kind(),
        group.label(),
        group.scopes(),
        group.factKeys());
  }
}
