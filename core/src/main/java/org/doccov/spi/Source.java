package org.doccov.spi;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.doccov.api.Location;
import org.jspecify.annotations.Nullable;

/** One source of a rules file, as its extractor sees it. Safe to use from several threads. */
public interface Source {
  /** Details of items that cost time to collect and that few classes need. */
  enum Detail {
    /** {@link Item#withSignature}. */
    SIGNATURES,
    /** {@link Item#withEntry}. */
    ENTRIES,
    /** {@link Entry#text} and {@link Entry#cells}. */
    ENTRY_TEXT,
    /**
     * In place of the usual items, each span of inline code and each line of an example, in the
     * whole of the files. A line of an example has a line break at its end. Extractors that know no
     * such markup yield nothing.
     */
    MENTIONS
  }

  Options options();

  /** The files that {@code files} and {@code exclude} select, in a fixed order. */
  List<InputFile> files();

  /** The absolute folder that paths in the rules and in reports are relative to. */
  Path root();

  /** Names another file, such as an included one. A relative path starts at the root. */
  InputFile file(Path path);

  /** Reads and decodes a file, honouring the source's {@code encoding}. */
  SourceText read(InputFile file);

  /** Reads {@link #files} on all cores and joins the reader's results in the files' order. */
  <T> List<T> eachFile(Function<SourceText, List<T>> reader);

  /** The source's {@code encoding}, if it has one. */
  @Nullable Charset encoding();

  boolean wants(Detail detail);

  /** Whether the class compares this fact. If not, the extractor need not work it out. */
  default boolean wants(Fact<?> fact) {
    return fact == Signature.FACT && wants(Detail.SIGNATURES);
  }

  /** Reports something that the user should know and that does not stop the check. */
  void warn(Location where, String message);

  /**
   * The same, for a warning that may repeat. Many with one cause are shown as one, with their
   * places.
   *
   * @param cause equal for warnings that one change to the rules or the input would end
   */
  default void warn(Location where, String cause, String message) {
    warn(where, message);
  }

  /**
   * Says how far the extractor got, as in "'keys' was found, but is no array". Shown only if the
   * source yields nothing.
   */
  default void explainIfEmpty(String explanation) {}

  /** Computes a value once a run for each key, however many sources ask for it. */
  <T> T shared(String key, Class<T> type, Supplier<T> compute);

  /** One of the run's built-in services. Not for third parties. */
  <T> T service(Class<T> type);
}
