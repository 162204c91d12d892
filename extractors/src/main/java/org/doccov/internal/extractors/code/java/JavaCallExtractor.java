package org.doccov.internal.extractors.code.java;

import java.util.List;
import org.doccov.internal.extractors.code.java.constants.JavaSourceSet;
import org.doccov.internal.extractors.code.java.constants.NameResolver;
import org.doccov.internal.extractors.code.java.constants.UnresolvedValues;
import org.doccov.internal.extractors.code.java.model.JavaFile;
import org.doccov.internal.extractors.code.java.scan.JavaReader;
import org.doccov.internal.extractors.code.java.scan.ParseScope;
import org.doccov.internal.extractors.code.java.scan.PartialJavaReader;
import org.doccov.spi.Extractor;
import org.doccov.spi.Item;
import org.doccov.spi.Key;
import org.doccov.spi.Options;
import org.doccov.spi.Regex;
import org.doccov.spi.Source;

/** The {@code java-call} extractor: the constant strings that calls pass. */
public final class JavaCallExtractor implements Extractor {
  static final Key<Regex> METHOD =
      Key.regex("method", "The whole name of the method, or of the class or enum constructed.")
          .required();
  static final Key<Integer> ARGUMENT =
      Key.number("argument", "The position of the argument, from 1.").orElse(1);
  static final Key<Regex> RECEIVER =
      Key.regex("receiver", "The whole name of the class or variable that the call is made on.");

  static final Key<Regex> EXEMPT =
      Key.regex(
          "exempt", "Whole strings that the docs may name but need not, as with doccov:ignore.");

  private final JavaReader reader;

  public JavaCallExtractor() {
    this(new PartialJavaReader());
  }

  JavaCallExtractor(JavaReader reader) {
    this.reader = reader;
  }

  @Override
  public String name() {
    return "java-call";
  }

  @Override
  public List<Key<?>> keys() {
    return List.of(METHOD, ARGUMENT, RECEIVER, EXEMPT, UnresolvedValues.KEY);
  }

  @Override
  public void validate(Options options) {
    reader.prepare();
  }

  @Override
  public List<Item> extract(Source source) {
    Options options = source.options();
    JavaSourceSet project =
        new JavaSourceSet(source, reader, new ParseScope.Calls(options.get(METHOD)));
    UnresolvedValues unresolved = new UnresolvedValues(source);
    JavaCallItems items = new JavaCallItems(options, new NameResolver(project), unresolved);
    for (JavaFile file : project.files()) {
      items.add(file);
    }
    unresolved.failIfErrors();
    return items.all();
  }
}
