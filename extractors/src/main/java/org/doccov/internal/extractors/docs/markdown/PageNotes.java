package org.doccov.internal.extractors.docs.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.doccov.api.Location;
import org.doccov.internal.extractors.docs.markdown.site.PageExpander;
import org.doccov.internal.extractors.docs.markdown.site.PageNote;
import org.doccov.internal.extractors.docs.outline.EntryBody;
import org.doccov.internal.extractors.docs.outline.Outline;
import org.doccov.internal.extractors.docs.rst.EmbeddedRst;
import org.doccov.spi.Source;

/** Acts on what the templates of a page left, as the reader passes their lines. */
final class PageNotes {
  private final Source source;
  private final Outline outline;
  private final PageExpander expander;

  PageNotes(Source source, Outline outline, PageExpander expander) {
    this.source = source;
    this.outline = outline;
    this.expander = expander;
  }

  /** Takes the notes of the page's lines before an index. */
  void takeBefore(int index, MarkdownPage page) {
    for (int line = page.advanceTo(index); line < index && !expander.notes().isEmpty(); line++) {
      take(page.location(line));
    }
  }

  /** Takes the notes whose lines are gone from the page. */
  void takeRest() {
    new ArrayList<>(expander.notes().keySet()).forEach(this::take);
  }

  void take(Location where) {
    for (PageNote note :
        Objects.requireNonNullElse(expander.notes().remove(where), List.<PageNote>of())) {
      if (note instanceof PageNote.Declaration declared
          && (outline.wantsEverything() || selectsDirective(declared.directive()))) {
        EntryBody body = outline.entry(declared.name(), where, false);
        outline.addDirective(declared.directive(), declared.name(), where, body, null);
      } else if (note instanceof PageNote.Unread unread
          && couldHideItems()
          && !expander.includes().isOptional(unread.name())) {
        source.warn(where, "markdown " + unread.cause(), unread.message());
      }
    }
  }

  boolean selectsDirective(String name) {
    for (String wanted : source.options().get(EmbeddedRst.DIRECTIVES)) {
      if (wanted.equalsIgnoreCase(name)) {
        return !source.wants(Source.Detail.MENTIONS);
      }
    }
    return false;
  }

  private boolean couldHideItems() {
    return outline.isInScope()
        && !outline.wantsEverything()
        && !source.wants(Source.Detail.MENTIONS);
  }
}
