package org.doccov.spi;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How an extractor takes part in {@code doccov init}. It lists every group of names in its files,
 * and init finds the pairs from the names that code and docs share.
 */
public interface Discovery {
  /** The side of a class that the files belong to. */
  enum Side {
    CODE,
    DOCS
  }

  /**
   * The keys that keep a source to parts of a file.
   *
   * @param include takes the titles of {@link NameGroup#scopes}, each with all that lies beneath it
   * @param exclude takes the same, and leaves them out
   * @param pathSeparator joins titles where one alone is ambiguous; null if each title is unique
   */
  record ScopeKeys(String include, String exclude, @Nullable String pathSeparator) {}

  /** Takes the groups. Safe to use from several threads. */
  interface Sink {
    void add(NameGroup group);

    /**
     * False if no spelling of this name is in the docs. A group with no such name is dropped
     * anyway, so a reader of code may save the work of making it.
     */
    boolean mayBeDocumented(String name);
  }

  Side side();

  /**
   * Whether this reader takes a file.
   *
   * @param path relative to the root, with forward slashes
   * @param text reads the file, where its name does not tell
   */
  boolean accepts(String path, Supplier<String> text);

  /**
   * Lists the groups of the source's files, in one pass. The source has no keys, and its {@link
   * Source#eachFile} passes over a file that fails.
   */
  void findGroups(Source source, Sink sink);

  /**
   * Whether each file holds a class of one program, so that a new option may be in any of them. If
   * not, init takes a further file with options for a further program.
   */
  default boolean filesAreClasses() {
    return false;
  }

  /** Null if the groups have no scopes. */
  default @Nullable ScopeKeys scopeKeys() {
    return null;
  }

  /**
   * The sections that the rules need at their top so that these files can be read, each with its
   * keys. They hold when {@link #findGroups} runs.
   *
   * @param allFiles every file of the project
   */
  default Map<String, Map<String, Object>> sections(Source source, List<String> allFiles) {
    return Map.of();
  }
}
