package org.doccov.internal.extractors.code.c.scan;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.doccov.internal.extractors.code.c.includes.HeaderLocator;
import org.doccov.spi.InputFile;
import org.doccov.spi.Source;

/** The headers that a run has met, as they read under one set of predefined macros. */
public final class ProjectHeaders {
  private final Source source;
  private final PredefinedMacros predefined;
  private final HeaderLocator locator;
  private final Map<String, HeaderFile> byName = new ConcurrentHashMap<>();
  private final HeaderIndex<List<CMacro>> macros = new HeaderIndex<>();

  /** The source serves only to read and name files. */
  public ProjectHeaders(Source source, PredefinedMacros predefined, HeaderLocator locator) {
    this.source = source;
    this.predefined = predefined;
    this.locator = locator;
  }

  Source source() {
    return source;
  }

  PredefinedMacros predefined() {
    return predefined;
  }

  HeaderLocator locator() {
    return locator;
  }

  HeaderIndex<List<CMacro>> macros() {
    return macros;
  }

  HeaderFile header(InputFile file) {
    HeaderFile header = byName.get(file.name());
    if (header == null) {
      HeaderFile fresh = new HeaderFile(file, this);
      header = byName.putIfAbsent(file.name(), fresh);
      return header == null ? fresh : header;
    }
    return header;
  }
}
