package org.doccov.internal.extractors.docs.html;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.doccov.api.DoccovException;
import org.doccov.api.Location;
import org.doccov.internal.Limits;
import org.doccov.internal.run.WorkBudget;
import org.doccov.spi.SourceText;
import org.jspecify.annotations.Nullable;

/**
 * Expands the entities that an XML file declares in its own DOCTYPE, keeping every line in place.
 * External entities are never loaded: each becomes an {@code xi:include}, which the reader warns
 * of.
 */
final class XmlEntities {
  private static final Pattern DECLARATION =
      Pattern.compile(
          "<!ENTITY\\s++([\\w.:-]++)\\s++(SYSTEM\\s++|PUBLIC\\s++(?:\"[^\"]*+\"|'[^']*+')\\s++)?"
              + "(\"[^\"]*+\"|'[^']*+')");

  /** The attribute that tells an external entity from an XInclude. */
  static final String ENTITY_MARK = "entity";

  /** Bounds the look for the semicolon after an ampersand. */
  private static final int LONGEST_NAME = 200;

  /** An expansion may hold elements, which take far more memory than their text. */
  private static final int COST_OF_A_TAG = 256;

  private final SourceText file;

  private final Map<String, String> internal = new HashMap<>();
  private final Map<String, String> external = new HashMap<>();
  private final StringBuilder out = new StringBuilder();
  private final WorkBudget budget = WorkBudget.forDocument();

  XmlEntities(SourceText file) {
    this.file = file;
  }

  String expand() {
    String text = file.text();
    int start = doctypeStart(text);
    if (start < 0) {
      return text;
    }
    int end = readDoctype(text, start);
    out.append(text, 0, start);
    out.append("\n".repeat(file.lineAt(end - 1) - file.lineAt(start)));
    copy(text, end, null, 0);
    return out.toString();
  }

  private static int doctypeStart(String text) {
    int at = text.indexOf('<');
    while (text.startsWith("<?", at) || text.startsWith("<!--", at)) {
      at = text.indexOf('<', after(text, at, text.startsWith("<?", at) ? "?>" : "-->"));
    }
    return text.startsWith("<!DOCTYPE", at) ? at : -1;
  }

  private int readDoctype(String text, int start) {
    Matcher declaration = DECLARATION.matcher(text);
    boolean inSubset = false;
    for (int at = start; at < text.length(); ) {
      char c = text.charAt(at);
      if (text.startsWith("<!--", at)) {
        at = after(text, at, "-->");
      } else if (c == '"' || c == '\'') {
        at = after(text, at + 1, String.valueOf(c));
      } else if (c == '>' && !inSubset) {
        return at + 1;
      } else if (c == '<' && declaration.region(at, text.length()).lookingAt()) {
        String value = text.substring(declaration.start(3) + 1, declaration.end(3) - 1);
        (declaration.group(2) == null ? internal : external)
            .putIfAbsent(declaration.group(1), value.replace('\n', ' '));
        at = declaration.end();
      } else {
        inSubset = c == '[' || (inSubset && c != ']');
        at++;
      }
    }
    throw new DoccovException(
        file.locationAt(start), "this DOCTYPE is never closed; add its ']>' or its missing quote");
  }

  /** Copies the file's text, or an entity's that is used at {@code use}. */
  private void copy(String text, int from, @Nullable Location use, int depth) {
    for (int at = from; at < text.length(); ) {
      char c = text.charAt(at);
      int end = at + 1;
      if (c == '<' && (text.startsWith("<!--", at) || text.startsWith("<![CDATA[", at))) {
        end = after(text, at, text.startsWith("<!--", at) ? "-->" : "]]>");
      } else if (c == '&') {
        String name = nameAt(text, at + 1);
        if (replace(name, use == null ? file.locationAt(at) : use, depth)) {
          at += name.length() + 2;
          continue;
        }
      }
      if (use != null) {
        budget.spend(c == '<' ? COST_OF_A_TAG + end - at : 1, use);
      }
      out.append(text, at, end);
      at = end;
    }
  }

  private boolean replace(String name, Location use, int depth) {
    String value = internal.get(name);
    String path = external.get(name);
    if (value != null) {
      if (depth >= Limits.MACRO_DEPTH) {
        throw new DoccovException(
            use,
            "entities are nested deeper than the limit of "
                + Limits.MACRO_DEPTH
                + "; check whether '&"
                + name
                + ";' refers to itself");
      }
      budget.spendLines(1, 0, use);
      copy(value, 0, use, depth + 1);
    } else if (path != null) {
      budget.spend(COST_OF_A_TAG + path.length(), use);
      out.append("<xi:include " + ENTITY_MARK + "=\"\" href=\"")
          .append(path.replace("\"", "&quot;"))
          .append("\"/>");
    }
    return value != null || path != null;
  }

  private static String nameAt(String text, int start) {
    for (int end = start; end < Math.min(text.length(), start + LONGEST_NAME); end++) {
      if (text.charAt(end) == ';') {
        return text.substring(start, end);
      }
    }
    return "";
  }

  private static int after(String text, int from, String closer) {
    int at = text.indexOf(closer, from);
    return at < 0 ? text.length() : at + closer.length();
  }
}
