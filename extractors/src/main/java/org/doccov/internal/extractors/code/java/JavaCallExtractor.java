package org.doccov.internal.extractors.code.java;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.doccov.internal.extractors.code.java.constants.HelperCalls;
import org.doccov.internal.extractors.code.java.constants.JavaAnalysis;
import org.doccov.internal.extractors.code.java.constants.JavaSourceSet;
import org.doccov.internal.extractors.code.java.constants.UnresolvedValues;
import org.doccov.internal.extractors.code.java.items.EmptySourceReasons;
import org.doccov.internal.extractors.code.java.items.JavaCallItems;
import org.doccov.internal.extractors.code.java.items.JavaCallKeys;
import org.doccov.internal.extractors.code.java.model.JavaDeclaration;
import org.doccov.internal.extractors.code.java.model.JavaFile;
import org.doccov.internal.extractors.code.java.model.MethodCall;
import org.doccov.internal.extractors.code.java.scan.JavaReader;
import org.doccov.internal.extractors.code.java.scan.ParseScope;
import org.doccov.internal.extractors.code.java.scan.PartialJavaReader;
import org.doccov.spi.Extractor;
import org.doccov.spi.Item;
import org.doccov.spi.Key;
import org.doccov.spi.Options;
import org.doccov.spi.Regex;
import org.doccov.spi.Source;

/**
 * The {@code java-call} extractor: the constant strings that calls pass, or that code compares
 * with.
 */
public final class JavaCallExtractor implements Extractor {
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
    return JavaCallKeys.ALL;
  }

  @Override
  public void validate(Options options) {
    JavaCallKeys.validate(options);
    reader.prepare();
  }

  /**
   * Only the wanted calls are parsed. If they lie in helpers, the calls of those are parsed in a
   * further round.
   */
  @Override
  public List<Item> extract(Source source) {
    Regex method = source.options().find(JavaCallKeys.METHOD);
    Set<String> helperNames = new HashSet<>();
    Set<String> helperCallNames = new HashSet<>();
    JavaSourceSet project =
        JavaSourceSet.read(
            source,
            reader,
            method == null
                ? new ParseScope.Comparisons()
                : new ParseScope.Calls(method, helperCallNames));
    while (true) {
      JavaAnalysis analysis = JavaAnalysis.of(project);
      HelperCalls helpers = new HelperCalls(analysis);
      UnresolvedValues unresolved = new UnresolvedValues();
      List<MethodCall> calls = new ArrayList<>();
      for (JavaFile file : project.files()) {
        calls.addAll(file.calls);
      }
      List<Item> items =
          new JavaCallItems(source, source.options(), analysis, helpers, unresolved).collect(calls);
      Set<String> newNames = new HashSet<>();
      for (JavaDeclaration helper : helpers.helpers()) {
        helperCallNames.addAll(HelperCalls.callNames(helper));
        if (helperNames.add(helper.name)) {
          newNames.add(helper.name);
        }
      }
      if (method == null || newNames.isEmpty()) {
        unresolved.tell(source);
        if (items.isEmpty()) {
          source.explainIfEmpty(EmptySourceReasons.ofCalls(source.options(), analysis, calls));
        }
        return items;
      }
      project = project.reread(new ParseScope.Calls(method, helperCallNames), newNames);
    }
  }
}
