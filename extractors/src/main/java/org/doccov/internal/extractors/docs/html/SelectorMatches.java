package org.doccov.internal.extractors.docs.html;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.doccov.api.DoccovException;
import org.doccov.api.Problem;
import org.doccov.internal.Limits;
import org.doccov.spi.SourceText;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** The elements that a selector matches, found within the time limit. */
final class SelectorMatches {
  /** The time limit holds for each this many characters of the file. */
  private static final int CHARS_PER_LIMIT = 4 << 20;

  private SelectorMatches() {}

  static Set<Element> find(String selector, Document document, SourceText file) {
    // Only pseudo-classes, sibling combinators and jsoup's regexes can take more than linear time.
    boolean mayRunAway = selector.indexOf(':') >= 0 || selector.indexOf('~') >= 0;
    Set<Element> matches = Collections.newSetFromMap(new IdentityHashMap<>());
    matches.addAll(mayRunAway ? timed(selector, document, file) : document.select(selector));
    return matches;
  }

  /** jsoup cannot be interrupted, so a search that runs away is left on a daemon thread. */
  private static List<Element> timed(String selector, Document document, SourceText file) {
    FutureTask<List<Element>> search = new FutureTask<>(() -> document.select(selector));
    Thread thread = new Thread(null, search, "doccov-selector", Limits.STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    long seconds = Limits.MATCH_SECONDS * (1L + file.text().length() / CHARS_PER_LIMIT);
    try {
      return search.get(seconds, TimeUnit.SECONDS);
    } catch (TimeoutException slow) {
      throw failed(selector, file, "ran for more than " + seconds + " seconds");
    } catch (ExecutionException failure) {
      throw failed(selector, file, "failed with " + failure.getCause());
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw failed(selector, file, "was interrupted");
    }
  }

  private static DoccovException failed(String selector, SourceText file, String fault) {
    return new DoccovException(
        Problem.in(
            file.file().name(),
            "the selector '" + selector + "' " + fault + "; simplify it, and filter with 'pick'"));
  }
}
