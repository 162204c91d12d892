package org.doccov.internal.extractors.code.java.discovery;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.doccov.api.DoccovException;
import org.doccov.internal.extractors.code.java.model.JavaFile;
import org.doccov.internal.extractors.code.java.scan.DocumentedCodeReader;
import org.doccov.spi.Discovery;
import org.doccov.spi.Source;
import org.doccov.spi.SourceText;

/**
 * Finds the groups of names in Java files for {@code doccov init}. Each finder proposes keys, and
 * the extractors' own code runs them, so a group is what its keys yield.
 */
public final class JavaDiscovery implements Discovery {
  @Override
  public Side side() {
    return Side.CODE;
  }

  @Override
  public boolean accepts(String path, Supplier<String> text) {
    return path.endsWith(".java")
        && !path.endsWith("module-info.java")
        && !path.endsWith("package-info.java");
  }

  @Override
  public boolean filesAreClasses() {
    return true;
  }

  @Override
  public void findGroups(Source source, Sink sink) {
    DocumentedCodeReader reader =
        new DocumentedCodeReader(
            name -> FileGroups.mayBeDocumented(name, sink), JavaCallGroups::isIgnored);
    forEachFile(source, reader::noteConstants);
    forEachFile(
        source,
        text -> {
          JavaFile file = reader.read(text, JavaPresetGroups.mayHaveCalls(text.text()));
          if (file != null) {
            FileGroups groups = new FileGroups(source, file, sink);
            JavaPresetGroups.find(groups);
            AnnotationGroups.find(groups);
            MemberGroups.find(groups);
            ConstantGroups.find(groups);
            JavaCallGroups.find(groups);
            ComparisonGroups.find(groups);
          }
        });
  }

  private static void forEachFile(Source source, Consumer<SourceText> work) {
    source.eachFile(
        text -> {
          try {
            work.accept(text);
          } catch (DoccovException unreadable) {
            // No rule could read this file, so it offers no groups.
          }
          return List.of();
        });
  }
}
