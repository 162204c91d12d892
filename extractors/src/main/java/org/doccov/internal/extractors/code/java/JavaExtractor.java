package org.doccov.internal.extractors.code.java;

import java.util.List;
import org.doccov.internal.extractors.code.java.constants.JavaAnalysis;
import org.doccov.internal.extractors.code.java.constants.JavaSourceSet;
import org.doccov.internal.extractors.code.java.constants.UnresolvedValues;
import org.doccov.internal.extractors.code.java.discovery.JavaDiscovery;
import org.doccov.internal.extractors.code.java.items.DeclarationFilter;
import org.doccov.internal.extractors.code.java.items.EmptySourceReasons;
import org.doccov.internal.extractors.code.java.items.JavaDeclarationItems;
import org.doccov.internal.extractors.code.java.items.JavaKeys;
import org.doccov.internal.extractors.code.java.scan.JavaReader;
import org.doccov.internal.extractors.code.java.scan.PartialJavaReader;
import org.doccov.spi.Discovery;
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
    JavaAnalysis analysis =
        JavaAnalysis.of(
            JavaSourceSet.read(source, reader, new DeclarationFilter(options).parseScope()));
    UnresolvedValues unresolved = new UnresolvedValues();
    List<Item> items = new JavaDeclarationItems(source, options, analysis, unresolved).collect();
    unresolved.tell(source);
    if (items.isEmpty()) {
      source.explainIfEmpty(EmptySourceReasons.ofDeclarations(options, analysis));
    }
    return items;
  }

  @Override
  public Discovery discovery() {
    return new JavaDiscovery();
  }
}
