package org.doccov.internal.init;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Pairs the declarations of C headers with a reference manual. */
final class CApiPairings {
  /** A header with less than this documented is internal, unless it is known to be public. */
  private static final double API_HEADER_SHARE = 0.4;

  private static final String CALL_OR_NAME = "\\w+(?=\\s*\\()|^\\w+$";

  /** Manuals often explain constants and types in passing, so those need a closer fit. */
  private record Kind(String name, String key, List<String> directives, double leastCoverage) {}

  private static final List<Kind> KINDS =
      List.of(
          new Kind(
              "functions", "function", List.of("c:function", "function", "doxygenfunction"), 0.3),
          new Kind("constants", "enum-constant", List.of("c:enumerator", "c:macro"), 0.75),
          new Kind("types", "type", List.of("c:type", "c:struct", "c:union", "c:enum"), 0.75));

  private final Survey survey;
  private final List<String> headers;
  private final List<String> publicHeaders;
  private final Draft allHeaders;

  private CApiPairings(Survey survey) {
    this.survey = survey;
    this.headers = survey.project().files(".*\\.h(\\.in)?");
    this.publicHeaders = PublicHeaders.among(headers, survey.project());
    List<String> switches = PublicHeaders.privateSwitches(headers, survey.project());
    Draft plain = Draft.extractor("c", headers);
    this.allHeaders = switches.isEmpty() ? plain : plain.with("undefine", switches);
  }

  static List<Pairing> find(Survey survey) {
    CApiPairings finder = new CApiPairings(survey);
    return KINDS.stream().flatMap(kind -> finder.pair(kind).stream()).toList();
  }

  private Optional<Pairing> pair(Kind kind) {
    boolean functions = kind.key().equals("function");
    Probe.Found all = survey.probe().run(allHeaders.with("kinds", List.of(kind.key())));
    Optional<Probe.Found> best =
        all.items().isEmpty()
            ? Optional.empty()
            : survey.best(docsDrafts(kind, functions), all.ids());
    if (best.isEmpty()) {
      return Optional.empty();
    }
    Probe.Found docs = narrowed(best.get(), all.ids());
    Probe.Found code = apiHeaders(all, docs.ids());
    Set<String> covered = Ids.common(code.ids(), docs.ids());
    String prefix = Ids.prefixOf(covered);
    // A name with a further underscore before it or after its prefix is reserved by custom.
    String start = Objects.toString(prefix, "");
    String name =
        covered.stream().anyMatch(id -> id.matches(start + "_.*"))
            ? start + "\\w+"
            : start + "[^\\W_]\\w*";
    code = survey.picking(code, "^" + name + "$");
    if (prefix != null) {
      docs =
          survey.picking(
              docs, docs.draft().keys().containsKey("pick") ? "\\b" + name : "^" + name + "$");
    }
    if (functions && prefix != null) {
      code = withMacros(code, "^" + name + "$", docs.ids());
    }
    boolean hasEntries =
        docs.draft().reader().equals("texinfo") || docs.draft().keys().containsKey("directives");
    boolean onlyFunctions = List.of("function").equals(code.draft().keys().get("kinds"));
    Pairing.Style style =
        functions && !hasEntries
            ? Pairing.Style.PAGES
            : onlyFunctions ? Pairing.Style.ENTRIES : Pairing.Style.LISTS;
    return Optional.of(
        new Pairing(
            kind.name(), List.of(code), List.of(docs), style, Set.of(), kind.leastCoverage()));
  }

  /** Some libraries make part of their functions macros, and document those alike. */
  private Probe.Found withMacros(Probe.Found functions, String name, Set<String> documented) {
    Draft both = functions.draft().with("kinds", List.of("function", "macro")).with("pick", name);
    Probe.Found found = survey.probe().run(both);
    return Ids.share(Ids.without(found.ids(), functions.ids()), documented) >= 0.6
        ? found
        : functions;
  }

  private List<Draft> docsDrafts(Kind kind, boolean functions) {
    List<Draft> drafts =
        new ArrayList<>(survey.drafts("texinfo", files -> Draft.extractor("texinfo", files)));
    drafts.addAll(
        survey.drafts(
            "rst", files -> Draft.extractor("rst", files).with("directives", kind.directives())));
    if (!functions) {
      return drafts;
    }
    drafts.addAll(
        survey.drafts(
            "texinfo", files -> Draft.extractor("texinfo", files).with("prototypes", true)));
    List<String> pages =
        survey.manuals().of("man").stream()
            .filter(file -> !file.matches(".*\\.[14-8][a-z]*(\\.in|\\.gz)?"))
            .toList();
    drafts.add(Draft.extractor("man", pages).with("select", "name"));
    drafts.add(Draft.extractor("man", pages).with("select", "synopsis"));
    for (String format : List.of("markdown", "asciidoc", "rst", "html")) {
      drafts.addAll(survey.drafts(format, files -> Draft.extractor("filenames", files)));
    }
    for (String format : List.of("markdown", "asciidoc")) {
      drafts.addAll(
          survey.drafts(
              format,
              files ->
                  Draft.extractor(format, files)
                      .with("select", List.of("heading", "term"))
                      .with("pick", CALL_OR_NAME)));
    }
    drafts.addAll(
        survey.drafts(
            "html",
            files ->
                Draft.extractor("html", files)
                    .with("selector", "h2, h3, h4, dt, refname, funcdef > function")
                    .with("pick", CALL_OR_NAME)));
    return drafts;
  }

  /** Keeps to the manual's categories, or its folders, that are about these identifiers. */
  private Probe.Found narrowed(Probe.Found docs, Set<String> declared) {
    if (docs.draft().reader().equals("texinfo")) {
      return byCategory(docs, declared);
    }
    Set<String> folders = new HashSet<>();
    docs.idsByFile()
        .forEach(
            (file, ids) -> {
              if (!Ids.common(ids, declared).isEmpty()) {
                folders.add(ProjectFiles.folderOf(file));
              }
            });
    return survey
        .probe()
        .run(
            docs.draft()
                .withFiles(
                    docs.draft().files().stream()
                        .filter(file -> folders.contains(ProjectFiles.folderOf(file)))
                        .toList()));
  }

  private Probe.Found byCategory(Probe.Found docs, Set<String> declared) {
    Draft written =
        Draft.extractor("regex", docs.draft().files())
            .with("expand", true)
            .with("pattern", "^\\s*@def(?:type)?(?:fn|vr|tp)x?\\s+(?:\\{([\\w +-]+)}|(\\w+))");
    Set<String> categories = survey.probe().run(written).ids();
    categories.addAll(List.of("Function", "Macro", "Variable"));
    List<String> fitting =
        categories.stream()
            .map(category -> category.replace("+", "\\+"))
            .filter(
                category ->
                    Ids.share(
                            survey.probe().run(docs.draft().with("category", category)).ids(),
                            declared)
                        >= 0.4)
            .toList();
    Probe.Found narrowed =
        survey.probe().run(docs.draft().with("category", String.join("|", fitting)));
    return narrowed.overlap(declared) >= 0.9 * docs.overlap(declared)
            && !narrowed.ids().equals(docs.ids())
        ? narrowed
        : docs;
  }

  private Probe.Found apiHeaders(Probe.Found all, Set<String> documented) {
    Probe.Found installed =
        withInline(survey.probe().run(all.draft().withFiles(publicHeaders)), documented);
    if (installed.overlap(documented) >= 0.8 * all.overlap(documented)) {
      return survey.keeping(
          installed, ids -> ids.isEmpty() || Ids.share(ids, documented) >= API_HEADER_SHARE / 2);
    }
    Draft notPrivate =
        all.draft()
            .withFiles(
                headers.stream().filter(header -> !PublicHeaders.looksPrivate(header)).toList());
    return withInline(
        survey.keeping(
            survey.probe().run(notPrivate), ids -> Ids.share(ids, documented) >= API_HEADER_SHARE),
        documented);
  }

  /** Inline functions count if the manual documents them. */
  private Probe.Found withInline(Probe.Found plain, Set<String> documented) {
    Probe.Found all = survey.probe().run(plain.draft().with("static", true));
    return Ids.share(Ids.without(all.ids(), plain.ids()), documented) >= API_HEADER_SHARE
        ? all
        : plain;
  }
}
