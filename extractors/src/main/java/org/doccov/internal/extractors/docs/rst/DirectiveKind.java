package org.doccov.internal.extractors.docs.rst;

import java.util.HashMap;
import java.util.Map;

/** What a directive of docutils, of Sphinx or of a common extension does. */
enum DirectiveKind {
  CODE(
      "code code-block sourcecode parsed-literal doctest testcode testoutput ipython prompt code-tab console"),
  /** Its content is in another notation, or is not shown. */
  FOREIGN(
      "math raw testsetup testcleanup productionlist graphviz graph digraph uml mermaid plot toctree"),
  SILENT(
      "index meta program role default-role tabularcolumns sectionauthor moduleauthor codeauthor todo "
          + "c:namespace c:namespace-push c:namespace-pop"),
  /** It takes no arguments, so its text may start on its own line. */
  ADMONITION(
      "attention caution danger error hint important note tip warning seealso epigraph compound"),
  /** It holds ordinary text, and its argument is a title, a condition, a path or a version. */
  CONTAINER(
      "admonition topic sidebar rubric container centered hlist table figure image contents sectnum "
          + "header footer title highlights pull-quote line-block target-notes only ifconfig versionadded "
          + "versionchanged versionremoved deprecated deprecated-removed availability impl-detail tab tabs "
          + "tab-set tab-item group-tab dropdown collapse card grid grid-item grid-item-card rst-class cssclass "
          + "c:alias cpp:alias"),
  /** It makes entries from code or from a program's output when the manual is built. */
  GENERATOR(
      "argparse autoprogram click typer sphinx_argparse_cli program-output command-output runblock "
          + "kernel-doc doxygenfile doxygenindex doxygengroup doxygennamespace autodoxygenfile autodoxygenindex "
          + "c:autodoc autocmodule automodapi automodsumm show-options cmake-module jinja datatemplate:json datatemplate:yaml"),
  OTHER("");

  private static final Map<String, DirectiveKind> BY_NAME = new HashMap<>();

  static {
    for (DirectiveKind kind : values()) {
      for (String name : kind.names.split(" ", -1)) {
        BY_NAME.put(name, kind);
      }
    }
  }

  private final String names;

  DirectiveKind(String names) {
    this.names = names;
  }

  static DirectiveKind of(String name) {
    return BY_NAME.getOrDefault(name, OTHER);
  }
}
