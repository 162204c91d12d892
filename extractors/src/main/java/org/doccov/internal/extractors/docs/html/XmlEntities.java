package org.doccov.internal.extractors.docs.html;

import java.nio.file.Path;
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
 * Expands the entities that an XML file declares in its DOCTYPE, keeping every line in place. Each
 * use of an external entity becomes an {@code xi:include}, which {@link MarkupDocument} resolves.
 */
final class XmlEntities {
  private static final Pattern DECLARATION =
      Pattern.compile(
          "<!ENTITY\\s++((?:%\\s++)?[\\w.:-]++)\\s++(SYSTEM\\s++|PUBLIC\\s++(?:\"[^\"]*+\"|'[^']*+')\\s++)?"
              + "(\"[^\"]*+\"|'[^']*+')");

  /** The attribute with the name of an external entity, which an XInclude lacks. */
  static final String ENTITY_MARK = "entity";

  /** Bounds the look for the semicolon after an ampersand. */
  private static final int LONGEST_NAME = 200;

  /** An expansion may hold elements, which take far more memory than their text. */
  private static final int COST_OF_A_TAG = 256;

  /** Finds the file of an external entity; null if it is not to be read. */
  interface Loader {
    @Nullable SourceText load(Path folder, String name, int depth, Location where);
  }

  /** A file's name, and the folder of the file that declares it. */
  record External(Path folder, String name) {}

  private final SourceText file;
  private final Loader loader;

  private final Map<String, String> internal = new HashMap<>();
  private final Map<String, External> external = new HashMap<>();
  private final StringBuilder out = new StringBuilder();
  private final WorkBudget budget = WorkBudget.forDocument();

  XmlEntities(SourceText file, Loader loader) {
    this.file = file;
    this.loader = loader;
  }

  /** The entities of a file that is itself an entity: it may use all that are declared here. */
  XmlEntities within(SourceText part) {
    XmlEntities inner = new XmlEntities(part, loader);
    inner.internal.putAll(internal);
    inner.external.putAll(external);
    return inner;
  }

  @Nullable External external(String name) {
    return external.get(name);
  }

  String expand() {
    String text = file.text();
    int start = doctypeStart(text);
    if (start < 0 && internal.isEmpty() && external.isEmpty()) {
      return text;
    } else if (start < 0) {
      copy(text, 0, null, 0);
      return out.toString();
    }
    int end = readDeclarations(file, start, 0);
    if (end < 0) {
      throw new DoccovException(
          file.locationAt(start),
          "this DOCTYPE is never closed; add its ']>' or its missing quote");
    }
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

  /** Reads a DOCTYPE, or a file of declarations. Returns the end of the DOCTYPE, or -1. */
  private int readDeclarations(SourceText from, int start, int depth) {
    String text = from.text();
    Matcher declaration = DECLARATION.matcher(text);
    boolean inSubset = depth > 0;
    for (int at = start; at < text.length(); ) {
      char c = text.charAt(at);
      if (text.startsWith("<!--", at)) {
        at = after(text, at, "-->");
      } else if (c == '"' || c == '\'') {
        at = after(text, at + 1, String.valueOf(c));
      } else if (c == '>' && !inSubset) {
        return at + 1;
      } else if (c == '<' && declaration.region(at, text.length()).lookingAt()) {
        declare(declaration, from);
        at = declaration.end();
      } else if (c == '%') {
        readParameterEntity(nameAt(text, at + 1), from.locationAt(at), depth);
        at++;
      } else {
        inSubset = c == '[' || (inSubset && c != ']') || depth > 0;
        at++;
      }
    }
    return -1;
  }

  private void declare(Matcher declaration, SourceText from) {
    String name = declaration.group(1).replaceFirst("\\s+", "");
    String quoted = declaration.group(3);
    String value = quoted.substring(1, quoted.length() - 1).replace('\n', ' ');
    if (declaration.group(2) == null) {
      internal.putIfAbsent(name, value);
    } else {
      external.putIfAbsent(name, new External(from.file().path().resolveSibling(""), value));
    }
  }

  /** The pages of a manual often share one file of declarations. A second reading adds nothing. */
  private void readParameterEntity(String name, Location where, int depth) {
    External shared = external.remove("%" + name);
    SourceText text =
        shared == null ? null : loader.load(shared.folder(), shared.name(), depth + 1, where);
    if (text != null) {
      readDeclarations(text, 0, depth + 1);
    }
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
    External entity = external.get(name);
    String path = entity == null ? null : entity.name();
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
      out.append("<xi:include " + ENTITY_MARK + "=\"" + name + "\" href=\"")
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
