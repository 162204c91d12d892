package org.doccov.internal.extractors.docs.markdown.site;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.doccov.api.Location;
import org.doccov.internal.extractors.docs.outline.DocumentIncludes;
import org.doccov.internal.extractors.docs.outline.PlacedLine;
import org.doccov.internal.extractors.docs.outline.UnreadText;
import org.doccov.internal.run.WorkBudget;
import org.doccov.spi.InputFile;
import org.doccov.spi.Source;
import org.doccov.spi.SourceText;
import org.jspecify.annotations.Nullable;

/**
 * Does to one page what its generator does before it parses the Markdown: includes and templates.
 */
public final class PageExpander {

  private final DocumentIncludes includes;
  private final WorkBudget budget = WorkBudget.forDocument();
  private final DocumentationSite site;
  private final FrontMatter frontMatter;
  private final MarkdownDialect dialect;
  private final Map<Location, Set<PageNote>> notes = new LinkedHashMap<>();
  private final Deque<InputFile> openFiles = new ArrayDeque<>();
  private final Set<String> openIncludes = new HashSet<>();

  /** Takes the dialect that the rules give, or null to find it out. */
  public PageExpander(Source source, SourceText page, @Nullable MarkdownDialect given) {
    this.includes = new DocumentIncludes(source, budget);
    this.site = DocumentationSite.of(source, page.file(), includes.foldersAbove(page.file()));
    this.frontMatter = FrontMatter.of(page);
    this.dialect = given != null ? given : recognize(page);
    openFiles.push(page.file());
  }

  private MarkdownDialect recognize(SourceText page) {
    MarkdownDialect named = MarkdownDialect.byName(page.file().name());
    if (named != null) {
      return named;
    }
    // Jekyll leaves a file without front matter as it is.
    boolean isOfSite =
        site.dialect() != MarkdownDialect.COMMONMARK
            && (site.dialect() != MarkdownDialect.JEKYLL || frontMatter.lineCount() > 0);
    return isOfSite ? site.dialect() : MarkdownDialect.bySigns(page, frontMatter.lineCount());
  }

  public MarkdownDialect dialect() {
    return dialect;
  }

  public FrontMatter frontMatter() {
    return frontMatter;
  }

  public DocumentIncludes includes() {
    return includes;
  }

  /** The notes that the reader has not taken yet, by their lines. */
  public Map<Location, Set<PageNote>> notes() {
    return notes;
  }

  DocumentationSite site() {
    return site;
  }

  public WorkBudget budget() {
    return budget;
  }

  /** A file's lines, less its front matter. */
  public static List<PlacedLine> bodyOf(SourceText text) {
    return PlacedLine.linesOf(text, FrontMatter.of(text).lineCount());
  }

  /** Takes the values that an include passes to these lines. */
  public List<PlacedLine> expand(List<PlacedLine> lines, Map<String, String> parameters) {
    List<PlacedLine> expanded =
        switch (dialect) {
          case MDX -> new MdxSyntax(this, lines, parameters).expand();
          case HUGO -> new HugoShortcodes(this, lines).expand();
          case JEKYLL ->
              "false".equals(field("render_with_liquid"))
                  ? lines
                  : new LiquidTags(this, lines, parameters).expand();
          case MKDOCS ->
              usesJinja() || site.configuration().contains("include-markdown")
                  ? new LiquidTags(this, lines, parameters).expand()
                  : lines;
          default -> lines;
        };
    return new LineIncludes(this).expand(expanded);
  }

  /** Whether a plugin of MkDocs runs the pages through Jinja. */
  boolean usesJinja() {
    return site.configuration().contains("- macros")
        || site.configuration().contains("markdownextradata");
  }

  /** A single value of the page's front matter; null if it has none. */
  public @Nullable String field(String key) {
    PlacedLine value = frontMatter.fields().get(key);
    return value == null ? null : value.text();
  }

  /**
   * Looks in these folders of the site, then beside the including file and above it.
   *
   * @return null if there is no such file
   */
  public @Nullable SourceText find(String name, List<String> siteFolders, Location where) {
    List<Path> folders = inSite(siteFolders);
    if (name.startsWith("/")) {
      folders.add(site.pages());
    }
    folders.addAll(includes.foldersAbove(openFiles.getFirst()));
    folders.addAll(List.of(site.pages(), site.folder()));
    return name.contains("://")
        ? null
        : includes.find(name.replaceFirst("^/+", ""), folders, openFiles.size(), where);
  }

  /** Looks only in these folders of the site. */
  @Nullable SourceText findInSite(String name, List<String> siteFolders, Location where) {
    return includes.find(name, inSite(siteFolders), openFiles.size(), where);
  }

  private List<Path> inSite(List<String> siteFolders) {
    List<Path> folders = new ArrayList<>();
    for (String folder : siteFolders) {
      folders.add(site.folder().resolve(folder));
    }
    return folders;
  }

  /** As {@link #find}, with a note if the file is absent. */
  public @Nullable SourceText findOrNote(String name, List<String> siteFolders, Location where) {
    SourceText file = find(name, siteFolders, where);
    if (file == null) {
      note(
          where,
          new PageNote.Unread(
              name,
              "missing include",
              "cannot find the included file '"
                  + name
                  + "', which may hold items; correct the path, or add it to 'optional-includes'"));
    }
    return file;
  }

  /** Runs the reading of an included part, unless that part is being read already. */
  public void within(SourceText file, List<PlacedLine> part, Runnable reading) {
    String key = part.isEmpty() ? "" : part.get(0).location() + "+" + part.size();
    if (openIncludes.add(key)) {
      openFiles.push(file.file());
      reading.run();
      openFiles.pop();
      openIncludes.remove(key);
    }
  }

  /** A part of an included file, with its own includes and templates worked out. */
  List<PlacedLine> expandIncluded(
      SourceText file, List<PlacedLine> part, Map<String, String> parameters) {
    List<PlacedLine> lines = new ArrayList<>();
    within(file, part, () -> lines.addAll(expand(part, parameters)));
    return lines;
  }

  void note(Location where, PageNote note) {
    notes.computeIfAbsent(where, line -> new LinkedHashSet<>()).add(note);
  }

  /** Notes a tag whose text is made when the site is built. */
  public void noteGenerated(String name, Location where) {
    note(
        where,
        new PageNote.Unread(
            name,
            "generated",
            "'"
                + name
                + "' makes its text when the site is built, so doccov does not see it; if it holds items, add a source for its data or for the built page, else add it to 'optional-includes'"));
  }

  /** The same for a tag that doccov does not know, if its words suggest a list of items. */
  public void noteIfSuggestsItems(String name, String arguments, Location where) {
    if (UnreadText.suggestsItems(name, arguments)) {
      noteGenerated(name, where);
    }
  }
}
