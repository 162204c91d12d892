package org.doccov.internal.extractors.docs.markdown.site;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.doccov.internal.extractors.text.config.ConfigDocument;
import org.doccov.internal.extractors.text.config.ConfigFormat;
import org.doccov.internal.extractors.text.config.ConfigKey;
import org.doccov.spi.InputFile;
import org.doccov.spi.Source;
import org.doccov.spi.SourceText;

/**
 * The site that a page belongs to.
 *
 * @param folder where the generator runs
 * @param pages the folder that holds the pages
 * @param configuration the text of the generator's own file
 * @param settings the single values in that file, by their dotted keys
 */
record DocumentationSite(
    MarkdownDialect dialect,
    Path folder,
    Path pages,
    String configuration,
    Map<String, String> settings) {
  private static final List<String> MKDOCS_FILES = List.of("mkdocs.yml", "mkdocs.yaml");
  private static final List<String> DOCUSAURUS_FILES =
      List.of(
          "docusaurus.config.js",
          "docusaurus.config.ts",
          "docusaurus.config.mjs",
          "website/docusaurus.config.js",
          "website/docusaurus.config.ts");
  private static final List<String> HUGO_FILES =
      List.of(
          "hugo.toml",
          "hugo.yaml",
          "hugo.json",
          "config.toml",
          "config.yaml",
          "config.json",
          "config/_default/hugo.toml",
          "config/_default/hugo.yaml",
          "config/_default/config.toml",
          "config/_default/config.yaml");

  /** The sites whose configuration lies in one folder. */
  private record SitesOfFolder(List<DocumentationSite> sites) {}

  /**
   * The nearest site that has this file among its pages; else one with no settings, in the root.
   */
  static DocumentationSite of(Source source, InputFile file, List<Path> foldersAbove) {
    for (Path folder : foldersAbove) {
      if (!folder.startsWith(source.root())) {
        break;
      }
      for (DocumentationSite site :
          source
              .shared("sites in " + folder, SitesOfFolder.class, () -> sitesIn(source, folder))
              .sites()) {
        if (site.holds(file.path())) {
          return site;
        }
      }
    }
    return new DocumentationSite(
        MarkdownDialect.COMMONMARK, source.root(), source.root(), "", Map.of());
  }

  /** A README beside the configuration is read on GitHub. Hugo has a content folder a language. */
  private boolean holds(Path file) {
    return switch (dialect) {
      case HUGO ->
          file.startsWith(pages) || folder.relativize(file).toString().startsWith("content");
      case MDX ->
          folder
              .relativize(file)
              .toString()
              .matches("(?:docs|versioned_docs|blog|i18n|src|website)[/\\\\].*");
      default -> file.startsWith(pages);
    };
  }

  private static SitesOfFolder sitesIn(Source source, Path folder) {
    List<DocumentationSite> sites = new ArrayList<>();
    add(sites, source, folder, MarkdownDialect.MKDOCS, MKDOCS_FILES, "docs_dir", "docs");
    add(sites, source, folder, MarkdownDialect.MDX, DOCUSAURUS_FILES, "", "");
    add(
        sites,
        source,
        folder,
        MarkdownDialect.MYST,
        List.of("conf.py", "myst.yml", "_toc.yml"),
        "",
        "");
    add(sites, source, folder, MarkdownDialect.MDBOOK, List.of("book.toml"), "book.src", "src");
    add(sites, source, folder, MarkdownDialect.HUGO, HUGO_FILES, "contentDir", "content");
    add(
        sites,
        source,
        folder,
        MarkdownDialect.JEKYLL,
        List.of("_config.yml", "_config.yaml"),
        "source",
        "");
    return new SitesOfFolder(sites);
  }

  private static void add(
      List<DocumentationSite> sites,
      Source source,
      Path folder,
      MarkdownDialect dialect,
      List<String> names,
      String pagesKey,
      String usualPages) {
    for (String name : names) {
      if (Files.isRegularFile(folder.resolve(name))) {
        SourceText text = source.read(source.file(folder.resolve(name)));
        Map<String, String> settings = settingsOf(text);
        String pages = settings.getOrDefault(pagesKey, usualPages);
        if (!name.equals("conf.py") || text.text().contains("myst")) {
          sites.add(
              new DocumentationSite(
                  dialect,
                  folder,
                  folder.resolve(pages.matches("[\\w./-]*") ? pages : usualPages).normalize(),
                  text.text(),
                  settings));
          return;
        }
      }
    }
  }

  private static Map<String, String> settingsOf(SourceText text) {
    String name = text.file().name();
    ConfigFormat format = ConfigFormat.named(name.substring(name.lastIndexOf('.') + 1));
    Map<String, String> settings = new HashMap<>();
    for (ConfigKey key :
        format == null
            ? List.<ConfigKey>of()
            : format.parse(text, ConfigDocument.Reading.STRICT).keys()) {
      if (key.value() != null) {
        settings.putIfAbsent(key.path(), key.value());
      }
    }
    return settings;
  }
}
