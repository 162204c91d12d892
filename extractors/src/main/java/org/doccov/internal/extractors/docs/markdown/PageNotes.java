package org.doccov.internal.extractors.docs.markdown;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.doccov.api.Location;
import org.doccov.internal.extractors.docs.markdown.site.PageExpander;
import org.doccov.internal.extractors.docs.markdown.site.PageNote;
import org.doccov.internal.extractors.docs.outline.EntryBody;
import org.doccov.internal.extractors.docs.outline.Outline;
import org.doccov.internal.extractors.docs.outline.PartSelection;
import org.doccov.internal.extractors.docs.outline.UnreadText;
import org.doccov.internal.extractors.docs.rst.EmbeddedRst;
import org.doccov.spi.Source;

/** Acts on what the templates of a page left, as the reader passes their lines. */
final class PageNotes {
  private final Source source;
  private final Outline outline;
  private final PageExpander expander;
  private final Set<Location> passed = new HashSet<>();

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
    for (Location where : new ArrayList<>(expander.notes().keySet())) {
      if (!passed.contains(where)) {
        take(where);
      }
    }
  }

  void take(Location where) {
    // A file may be included twice, and only the second time in a section that counts.
    if (!outline.isInScope()) {
      if (expander.notes().containsKey(where)) {
        passed.add(where);
      }
      return;
    }
    for (PageNote note :
        Objects.requireNonNullElse(expander.notes().remove(where), Set.<PageNote>of())) {
      if (note instanceof PageNote.Declaration declared
          && (outline.wantsEverything() || selectsDirective(declared.directive()))) {
        EntryBody body = outline.entry(declared.name(), where, false);
        outline.addDirective(declared.directive(), declared.name(), where, body, null);
      } else if (note instanceof PageNote.Unread unread
          && UnreadText.couldHideItems(source, outline)
          && !expander.includes().isOptional(unread.name())) {
        source.warn(where, "markdown " + unread.cause(), unread.message());
      }
    }
  }

  /**
   * Takes a line such as "::: a.b", where a plugin of MkDocs writes the reference of a module or a
   * program.
   */
  void pluginBlock(String name, Location where) {
    if (name.startsWith("mkdocs-") || !PartSelection.readsAsOptions(source.options())) {
      expander.noteGenerated(name, where);
      take(where);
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
}
