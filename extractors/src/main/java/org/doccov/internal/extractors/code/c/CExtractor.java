package org.doccov.internal.extractors.code.c;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.doccov.api.DoccovException;
import org.doccov.internal.extractors.code.c.declarations.CDeclaration;
import org.doccov.internal.extractors.code.c.declarations.DeclarationScanner;
import org.doccov.internal.extractors.code.c.discovery.CDiscovery;
import org.doccov.internal.extractors.code.c.items.DeclarationKeys;
import org.doccov.internal.extractors.code.c.items.FileDeclarations;
import org.doccov.internal.extractors.code.c.items.FileItems;
import org.doccov.internal.extractors.code.c.items.MacroKeys;
import org.doccov.internal.extractors.code.c.scan.CContext;
import org.doccov.internal.extractors.code.c.scan.CText;
import org.doccov.internal.extractors.code.c.scan.HeaderFile;
import org.doccov.internal.extractors.code.c.types.TypeNames;
import org.doccov.spi.Discovery;
import org.doccov.spi.Extractor;
import org.doccov.spi.Item;
import org.doccov.spi.Key;
import org.doccov.spi.Options;
import org.doccov.spi.Signature;
import org.doccov.spi.Source;
import org.doccov.spi.Spellings;

/** The {@code c} extractor: what C files declare at file scope. */
public final class CExtractor implements Extractor {
  @Override
  public String name() {
    return "c";
  }

  @Override
  public List<Key<?>> keys() {
    return DeclarationKeys.ALL;
  }

  @Override
  public void validate(Options options) {
    MacroKeys.read(options);
  }

  @Override
  public Discovery discovery() {
    return new CDiscovery();
  }

  @Override
  public List<Item> extract(Source source) {
    DeclarationKeys keys = DeclarationKeys.read(source.options());
    CContext context = MacroKeys.context(source, source.options(), source.files());
    // Shared by all files, since a prototype's typedefs are often in another.
    TypeNames typeNames = source.wants(Signature.FACT) ? new TypeNames() : null;
    Set<HeaderFile> included = ConcurrentHashMap.newKeySet();
    List<FileItems> files =
        source.eachFile(
            file -> {
              FileDeclarations declarations =
                  new FileDeclarations(new CText(file), context, keys, typeNames);
              if (typeNames != null) {
                included.addAll(declarations.includedHeaders());
              }
              return List.of(declarations.items(keys, typeNames, source.wants(Spellings.FACT)));
            });
    if (typeNames != null) {
      context.predefined().defined().values().forEach(typeNames::addMacro);
      addIncludedTypes(included, context, typeNames);
    }
    List<Item> items = FileItems.join(files, source);
    if (items.isEmpty()) {
      explain(source, context);
    }
    return items;
  }

  private static void addIncludedTypes(Set<HeaderFile> headers, CContext context, TypeNames names) {
    for (HeaderFile header : headers) {
      if (!context.listed().contains(header.file().name())) {
        addTypes(header, context, names);
      }
    }
  }

  private static void addTypes(HeaderFile header, CContext context, TypeNames names) {
    try {
      FileDeclarations.addTypeNames(
          DeclarationScanner.scan(
              header.read(), context, new DeclarationScanner.Wanted(false, true, false)),
          names);
    } catch (DoccovException unreadable) {
      // Its typedefs stay unknown, like those of a system header.
    }
  }

  /** Says what the files do declare. */
  private static void explain(Source source, CContext context) {
    DeclarationKeys everything =
        new DeclarationKeys(EnumSet.allOf(CDeclaration.Kind.class), true, false);
    Set<String> kinds = new TreeSet<>();
    for (CDeclaration found :
        source.eachFile(
            file -> new FileDeclarations(new CText(file), context, everything, null).all())) {
      String kind = found.kind().name().toLowerCase(Locale.ROOT).replace('_', '-');
      kinds.add(found.isStatic() ? "static " + kind : kind);
    }
    source.explainIfEmpty(
        kinds.isEmpty()
            ? "the files declare nothing"
            : "the files declare only these kinds: " + String.join(", ", kinds));
  }
}
