package org.doccov.internal.extractors.code.c.scan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.doccov.internal.extractors.code.c.includes.IncludeLine;

/** The headers that one file has included so far, directly or through others. */
public final class VisibleHeaders {

  private final CContext context;
  private final String fileName;

  /** Not yet looked for: many a file ends with its includes. */
  private final Deque<HeaderInclude> pending = new ArrayDeque<>(0);

  private final List<HeaderFile> headers = new ArrayList<>(0);
  private final Map<HeaderFile, Integer> ranks = new HashMap<>();

  VisibleHeaders(CContext context, String fileName) {
    this.context = context;
    this.fileName = fileName;
  }

  void add(HeaderInclude include) {
    if (follows(include.line)) {
      pending.add(include);
    }
  }

  private boolean follows(IncludeLine line) {
    return line.quoted()
        ? context.reach() != CContext.Reach.ROWS
        : context.reach() == CContext.Reach.ANGLE_BRACKETS;
  }

  /** In the order in which they were met. */
  public List<HeaderFile> all() {
    while (!pending.isEmpty()) {
      for (HeaderFile header : pending.pop().files(context)) {
        // A header may include the file back; that file's macros count from their own lines.
        if (!ranks.containsKey(header) && !header.file().name().equals(fileName)) {
          ranks.put(header, headers.size());
          headers.add(header);
          for (HeaderInclude include : header.load()) {
            add(include);
          }
        }
      }
    }
    return headers;
  }

  /** The place of a header in {@link #all}; -1 if it is not there. */
  int rankOf(HeaderFile header) {
    return ranks.getOrDefault(header, -1);
  }

  /** The definitions that the headers leave a macro with. */
  List<CMacro> macros(String name) {
    ProjectHeaders project = context.project();
    List<List<CMacro>> found =
        project == null || all().isEmpty() ? List.of() : project.macros().find(name, this);
    if (found.size() < 2) {
      return found.isEmpty() ? List.of() : found.get(0);
    }
    List<CMacro> macros = new ArrayList<>();
    for (List<CMacro> ofHeader : found) {
      macros.addAll(ofHeader);
    }
    return macros;
  }
}
