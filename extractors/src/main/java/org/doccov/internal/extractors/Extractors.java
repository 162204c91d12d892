package org.doccov.internal.extractors;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import org.doccov.api.DoccovException;
import org.doccov.internal.extractors.code.c.CCallExtractor;
import org.doccov.internal.extractors.code.c.CExtractor;
import org.doccov.internal.extractors.code.c.CTableExtractor;
import org.doccov.internal.extractors.code.java.JavaCallExtractor;
import org.doccov.internal.extractors.code.java.JavaExtractor;
import org.doccov.internal.extractors.code.treesitter.TreeSitterExtractor;
import org.doccov.internal.extractors.docs.asciidoc.AsciiDocExtractor;
import org.doccov.internal.extractors.docs.html.HtmlExtractor;
import org.doccov.internal.extractors.docs.man.ManExtractor;
import org.doccov.internal.extractors.docs.markdown.MarkdownExtractor;
import org.doccov.internal.extractors.docs.plain.PlainTextExtractor;
import org.doccov.internal.extractors.docs.pod.PodExtractor;
import org.doccov.internal.extractors.docs.rst.RstExtractor;
import org.doccov.internal.extractors.docs.texinfo.TexinfoExtractor;
import org.doccov.internal.extractors.text.CommandExtractor;
import org.doccov.internal.extractors.text.FilenamesExtractor;
import org.doccov.internal.extractors.text.ListExtractor;
import org.doccov.internal.extractors.text.RegexExtractor;
import org.doccov.internal.extractors.text.config.ConfigExtractor;
import org.doccov.internal.extractors.text.search.SearchExtractor;
import org.doccov.internal.extractors.text.sed.SedExtractor;
import org.doccov.internal.run.RulesSection;
import org.doccov.internal.texinfo.TexinfoSection;
import org.doccov.internal.texinfo.editorial.EditorialSection;
import org.doccov.spi.Extractor;
import org.jspecify.annotations.Nullable;

/** The extractors that a rules file can name. A run loads only those that it uses. */
public final class Extractors {
  public static final List<String> BUILT_IN =
      List.of(
          "asciidoc",
          "c",
          "c-call",
          "c-table",
          "command",
          "config",
          "filenames",
          "html",
          "java",
          "java-call",
          "list",
          "man",
          "markdown",
          "plain-text",
          "pod",
          "regex",
          "rst",
          "search",
          "sed",
          "texinfo",
          "tree-sitter");

  private Extractors() {}

  /** A built-in extractor, else one that {@link ServiceLoader} finds, else null. */
  public static @Nullable Extractor named(String name) {
    return switch (name) {
      case "asciidoc" -> new AsciiDocExtractor();
      case "c" -> new CExtractor();
      case "c-call" -> new CCallExtractor();
      case "c-table" -> new CTableExtractor();
      case "command" -> new CommandExtractor();
      case "config" -> new ConfigExtractor();
      case "filenames" -> new FilenamesExtractor();
      case "html" -> new HtmlExtractor();
      case "java" -> new JavaExtractor();
      case "java-call" -> new JavaCallExtractor();
      case "list" -> new ListExtractor();
      case "man" -> new ManExtractor();
      case "markdown" -> new MarkdownExtractor();
      case "plain-text" -> new PlainTextExtractor();
      case "pod" -> new PodExtractor();
      case "regex" -> new RegexExtractor();
      case "rst" -> new RstExtractor();
      case "search" -> new SearchExtractor();
      case "sed" -> new SedExtractor();
      case "texinfo" -> new TexinfoExtractor();
      case "tree-sitter" -> new TreeSitterExtractor();
      default -> thirdParty().get(name);
    };
  }

  /** The sections that formats add to the top of a rules file. */
  public static List<RulesSection> sections() {
    return List.of(new TexinfoSection(), new EditorialSection());
  }

  /** The names of the built-in extractors, then those of third parties. */
  public static List<String> names() {
    Set<String> names = new LinkedHashSet<>(BUILT_IN);
    names.addAll(thirdParty().keySet());
    return List.copyOf(names);
  }

  /** Every extractor, in the order of {@link #names}. */
  public static List<Extractor> all() {
    return names().stream().map(name -> requireNonNull(named(name))).toList();
  }

  private static Map<String, Extractor> thirdParty() {
    Map<String, Extractor> byName = new TreeMap<>();
    try {
      for (Extractor extractor : ServiceLoader.load(Extractor.class)) {
        byName.putIfAbsent(extractor.name(), extractor);
      }
    } catch (ServiceConfigurationError broken) {
      throw new DoccovException(
          "cannot load an extractor: "
              + broken.getMessage()
              + "; mend its jar or take it off the class path");
    }
    return byName;
  }
}
