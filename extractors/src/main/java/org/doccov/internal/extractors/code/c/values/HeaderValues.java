package org.doccov.internal.extractors.code.c.values;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.doccov.api.DoccovException;
import org.doccov.internal.extractors.code.c.scan.CContext;
import org.doccov.internal.extractors.code.c.scan.HeaderFile;
import org.doccov.internal.extractors.code.c.scan.HeaderIndex;
import org.doccov.internal.extractors.code.c.scan.VisibleHeaders;

/** The constants, tables and types of a project's headers, each header read once a run. */
public final class HeaderValues {
  private final CContext context;
  private final Map<HeaderFile, AtomicBoolean> loaded = new ConcurrentHashMap<>();
  private final HeaderIndex<List<CValue>> constants = new HeaderIndex<>();
  private final HeaderIndex<CTable> tables = new HeaderIndex<>();
  private final HeaderIndex<StructLayouts.Definition> types = new HeaderIndex<>();

  /** The context must not depend on which files a source lists. */
  public HeaderValues(CContext context) {
    this.context = context;
  }

  private void load(HeaderFile header) {
    AtomicBoolean done = loaded.get(header);
    if (done == null) {
      loaded.putIfAbsent(header, new AtomicBoolean());
      done = requireNonNull(loaded.get(header));
    }
    if (!done.get()) {
      synchronized (done) {
        if (!done.get()) {
          read(header);
          done.set(true);
        }
      }
    }
  }

  private void read(HeaderFile header) {
    try {
      ValueScanner scanner = ValueScanner.ofDefinitions(header.read(), context);
      constants.add(header, scanner.names().fileConstants());
      tables.add(header, scanner.names().fileTables());
      types.add(header, scanner.layouts().own());
    } catch (DoccovException unreadable) {
      // Like a header that is absent: each use of one of its names gives a warning.
      constants.add(header, Map.of());
    }
  }

  /** What one file sees of them. */
  final class View {
    private final VisibleHeaders visible;
    private int loadedCount;

    View(VisibleHeaders visible) {
      this.visible = visible;
    }

    private <T> List<T> find(HeaderIndex<T> index, String name) {
      List<HeaderFile> headers = visible.all();
      while (loadedCount < headers.size()) {
        load(headers.get(loadedCount++));
      }
      return headers.isEmpty() ? List.of() : index.find(name, visible);
    }

    List<List<CValue>> constants(String name) {
      return find(constants, name);
    }

    List<CTable> tables(String name) {
      return find(tables, name);
    }

    List<StructLayouts.Definition> types(String name) {
      return find(types, name);
    }
  }
}
