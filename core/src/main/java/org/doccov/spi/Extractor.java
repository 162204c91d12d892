package org.doccov.spi;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Collects identifiers from one kind of input. One instance serves many sources at once, so it
 * keeps no state. Third parties register theirs with {@link java.util.ServiceLoader}.
 */
public interface Extractor {
  /** Whether a source of this extractor takes {@code files}. */
  enum FileUse {
    REQUIRED,
    OPTIONAL,
    NONE
  }

  /** What a rules file writes after {@code extractor:}. */
  String name();

  /** The extractor's own keys. Validation and the JSON Schema follow from them. */
  List<Key<?>> keys();

  default FileUse fileUse() {
    return FileUse.REQUIRED;
  }

  /** Checks what single keys cannot, before any file is read, through {@link Options#reject}. */
  default void validate(Options options) {}

  /**
   * Returns an item for each occurrence, in the order of the input.
   *
   * @throws org.doccov.api.DoccovException if some of the input could not be read
   */
  List<Item> extract(Source source);

  /** Null if {@code doccov init} should not try this extractor. */
  default @Nullable Discovery discovery() {
    return null;
  }
}
