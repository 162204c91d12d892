package org.doccov.internal.extractors.code.c.discovery;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.doccov.api.DoccovException;
import org.doccov.internal.extractors.code.c.items.MacroKeys;
import org.doccov.internal.extractors.code.c.scan.CContext;
import org.doccov.internal.extractors.code.c.scan.CFileNames;
import org.doccov.internal.extractors.code.c.scan.CText;
import org.doccov.internal.extractors.code.c.values.CTable;
import org.doccov.internal.extractors.code.c.values.HeaderValues;
import org.doccov.internal.extractors.code.c.values.ScannedValues;
import org.doccov.internal.extractors.code.c.values.ValueScanner;
import org.doccov.spi.Discovery;
import org.doccov.spi.Options;
import org.doccov.spi.Source;

/**
 * Offers init the declarations of each header, and the tables, calls and comparisons of each file.
 */
public final class CDiscovery implements Discovery {

  @Override
  public Side side() {
    return Side.CODE;
  }

  @Override
  public boolean accepts(String path, Supplier<String> text) {
    String extension = CFileNames.extension(path);
    // Other languages and tools use these extensions too.
    boolean ambiguous = extension.equals("inc") || extension.equals("def");
    return CFileNames.isCOrCpp(path) && (!ambiguous || looksLikeC(text.get()));
  }

  private static boolean looksLikeC(String text) {
    return Pattern.compile(
            "(?m)^#[ \\t]*(?:include|define|ifn?def)\\b|^[ \\t]*(?:\\w+[ \\t]*\\(|\\{).*[,)}][ \\t]*(?:;|/[*/].*)?$")
        .matcher(text)
        .find();
  }

  @Override
  public void findGroups(Source source, Sink sink) {
    Options none = GroupKeys.options(Map.of());
    CContext context = MacroKeys.context(source, none, List.of());
    HeaderValues headers = MacroKeys.headerValues(source, none, context);
    source.eachFile(
        file -> {
          GroupOutput output = new GroupOutput(source, sink, file.file().name());
          CContext ofFile = context.listing(file.file());
          try {
            Set<String> declared =
                CFileNames.isCHeader(file.file().name())
                    ? new DeclarationGroups(source, output).offer(file, ofFile)
                    : Set.of();
            CText text = new CText(file);
            // In a huge project, a file that takes all its names from a header is missed.
            if (source.files().size() < CContext.HUGE_SOURCE
                || NamePrefilter.passes(text, output)) {
              offerValues(text, ofFile.followingAngleBrackets(), headers, declared, output);
            }
          } catch (DoccovException overLimit) {
            // A rule for this file would fail in the same way, so it has no groups.
            return List.of();
          }
          return List.of();
        });
  }

  private static void offerValues(
      CText text,
      CContext context,
      HeaderValues headers,
      Set<String> declared,
      GroupOutput output) {
    ValueScanner scanner = ValueScanner.scan(text, context, headers, new AllCalls(Set.of()));
    Set<String> functions = CCallGroups.documentedFunctions(scanner.result(false).calls(), output);
    if (!functions.isEmpty() && scanner.mayHaveMissedCallsOf(functions)) {
      scanner = ValueScanner.scan(text, context, headers, new AllCalls(functions));
    }
    ScannedValues file = scanner.result(true);
    List<CTable> read = new CPresetGroups(file, output).offer();
    new TableGroups(file, output).offer(read);
    new CCallGroups(file, output).offer(functions, declared);
  }
}
