package org.doccov.internal.extractors.code.java;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.doccov.internal.extractors.code.java.constants.JavaSourceSet;
import org.doccov.internal.extractors.code.java.constants.NameResolver;
import org.doccov.internal.extractors.code.java.constants.UnresolvedValues;
import org.doccov.internal.extractors.code.java.model.DeclarationKind;
import org.doccov.internal.extractors.code.java.model.DottedNames;
import org.doccov.internal.extractors.code.java.model.JavaDeclaration;
import org.doccov.internal.extractors.code.java.model.JavaFile;
import org.doccov.internal.extractors.code.java.model.Visibility;
import org.doccov.internal.extractors.code.java.scan.JavaReader;
import org.doccov.internal.extractors.code.java.scan.ParseScope;
import org.doccov.internal.extractors.code.java.scan.PartialJavaReader;
import org.doccov.spi.Extractor;
import org.doccov.spi.Item;
import org.doccov.spi.Key;
import org.doccov.spi.Options;
import org.doccov.spi.Source;

/** The {@code java} extractor: declarations, by visibility or by annotation. */
public final class JavaExtractor implements Extractor {
  private final JavaReader reader;

  public JavaExtractor() {
    this(new PartialJavaReader());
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
    Set<DeclarationKind> kinds = JavaKeys.kinds(options);
    Visibility least = JavaKeys.leastVisibility(options);
    ParseScope needs;
    if (!annotations.isEmpty()) {
      needs = new ParseScope.Annotated(annotations.stream().map(DottedNames::last).toList());
    } else if (options.has(JavaKeys.WHEN) || options.has(JavaKeys.UNLESS)) {
      needs = new ParseScope.Outline();
    } else {
      needs = new ParseScope.NamesOnly(kinds, least);
    }
    JavaSourceSet project = new JavaSourceSet(source, reader, needs);
    UnresolvedValues unresolved = new UnresolvedValues(source);
    JavaDeclarationItems items =
        new JavaDeclarationItems(options, new NameResolver(project), unresolved);
    for (JavaFile file : project.files()) {
      List<JavaDeclaration> selected = new ArrayList<>();
      for (JavaDeclaration declaration : file.declarations) {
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
