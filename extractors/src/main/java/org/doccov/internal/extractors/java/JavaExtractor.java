package org.doccov.internal.extractors.java;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.doccov.spi.Extractor;
import org.doccov.spi.Item;
import org.doccov.spi.Key;
import org.doccov.spi.Options;
import org.doccov.spi.Source;

/** The {@code java} extractor: declarations, by visibility or by annotation. */
public final class JavaExtractor implements Extractor {
  private final JavaReader reader;

  public JavaExtractor() {
    this(new SparingReader());
  }

  JavaExtractor(JavaReader reader) {
    this.reader = reader;
  }

  @Override
  public String name() {
    return "java";
  }

  @Override
  public List<Key<?>> keys() {
    return JavaKeys.ALL;
  }

  @Override
  public void validate(Options options) {
    JavaKeys.validate(options);
    reader.prepare();
  }

  @Override
  public List<Item> extract(Source source) {
    Options options = source.options();
    List<String> annotations = JavaKeys.annotations(options);
    Set<Kind> kinds = JavaKeys.kinds(options);
    Visibility least = JavaKeys.leastVisibility(options);
    Needs needs;
    if (!annotations.isEmpty()) {
      needs = new Needs.Annotated(annotations.stream().map(Dotted::last).toList());
    } else if (options.has(JavaKeys.WHEN) || options.has(JavaKeys.UNLESS)) {
      needs = new Needs.Outline();
    } else {
      needs = new Needs.NamesOnly(kinds, least);
    }
    Project project = new Project(source, reader, needs);
    Unresolved unresolved = new Unresolved(source);
    DeclarationItems items = new DeclarationItems(options, new Names(project), unresolved);
    for (JavaFile file : project.files()) {
      List<Declaration> selected = new ArrayList<>();
      for (Declaration declaration : file.declarations) {
        Visibility reach = declaration.local ? Visibility.PRIVATE : declaration.reach();
        boolean eligible = !declaration.local || !annotations.isEmpty();
        if (eligible && kinds.contains(declaration.kind) && reach.isAtLeast(least)) {
          selected.add(declaration);
        }
      }
      items.add(selected);
    }
    unresolved.failIfErrors();
    return items.all();
  }
}
