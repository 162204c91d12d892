package org.doccov.internal.extractors.docs.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.doccov.api.Location;
import org.doccov.internal.extractors.docs.man.SynopsisSection;
import org.doccov.internal.extractors.docs.outline.EntryBody;
import org.doccov.internal.extractors.docs.outline.Outline;
import org.doccov.internal.extractors.docs.outline.PartKind;
import org.doccov.internal.extractors.docs.outline.PlacedLine;
import org.doccov.internal.extractors.docs.outline.PlacedText;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/** Hands code to the outline: spans, code blocks, and the names and prototypes of a man page. */
final class MarkupCode {
  private static final Pattern LANGUAGE_CLASS =
      Pattern.compile("\\b(?:language|lang|highlight)-([\\w+#]++)");

  private final MarkupDocument document;
  private final Outline outline;
  private final SynopsisSection synopsis;
  private @Nullable EntryBody page;

  MarkupCode(MarkupDocument document, Outline outline) {
    this.document = document;
    this.outline = outline;
    this.synopsis = new SynopsisSection(outline);
  }

  /** Takes any element outside code blocks; returns whether it is a code span. */
  boolean element(Element element, boolean inSpan, boolean inSynopsis) {
    String name = element.normalName();
    if (name.equals("refentry")) {
      page = null;
    } else if (name.equals("refname") && outline.wants(PartKind.NAME)) {
      PlacedLine text = document.text(element, ElementText.Extent.START);
      outline.add(PartKind.NAME, text.text(), text.location(), page(text.location()));
    } else if (name.equals("funcprototype") && outline.wants(PartKind.SYNOPSIS)) {
      prototype(element);
    } else if (MarkupRoles.CODE_BLOCKS.contains(name) || MarkupRoles.PREFORMATTED.contains(name)) {
      block(
          element, outline.wants(PartKind.SYNOPSIS) && (inSynopsis || outline.isInNamedSection()));
    } else if (!inSpan
        && (MarkupRoles.CODE_SPANS.contains(name) || MarkupRoles.BOLD.contains(name))) {
      PlacedLine text = document.text(element, ElementText.Extent.START);
      if (!MarkupRoles.BOLD.contains(name)) {
        outline.codeSpan(text.text(), text.location());
        return true;
      }
      outline.boldSpan(text.text(), text.location());
    }
    return false;
  }

  private EntryBody page(Location where) {
    page = page == null ? new EntryBody(where, true) : page;
    return page;
  }

  /** DocBook leaves the parentheses and commas to its style sheets. */
  private void prototype(Element prototype) {
    StringJoiner parameters = new StringJoiner(", ", "(", ");\n");
    Location where = document.locate(prototype);
    for (Element part : prototype.children()) {
      switch (part.normalName()) {
        case "funcdef" -> {
          PlacedLine head = document.text(part, ElementText.Extent.START);
          where = head.location();
          synopsis.append(head.text(), where);
        }
        case "paramdef" -> parameters.add(parameter(part));
        case "void" -> parameters.add("void");
        case "varargs" -> parameters.add("...");
        default -> {}
      }
    }
    synopsis.append(parameters.toString(), where);
    synopsis.endSection(page(where));
  }

  private String parameter(Element paramdef) {
    String text = document.text(paramdef, ElementText.Extent.START).text();
    Element last = paramdef.lastElementChild();
    String ofFunction =
        last != null && last.nameIs("funcparams")
            ? document.text(last, ElementText.Extent.START).text()
            : "";
    return ofFunction.isEmpty() || !text.endsWith(ofFunction)
        ? text
        : text.substring(0, text.length() - ofFunction.length()) + "(" + ofFunction + ")";
  }

  private void block(Element block, boolean hasPrototypes) {
    if (!hasPrototypes && !outline.wantsCodeBlocks()) {
      return;
    }
    List<PlacedLine> lines = linesOf(block);
    if (hasPrototypes && !lines.isEmpty()) {
      lines.forEach(line -> synopsis.append(line.text() + "\n", line.location()));
      synopsis.endSection(page(lines.get(0).location()));
    }
    if (outline.wantsCodeBlocks()) {
      Element inner = block.firstElementChild();
      Matcher named =
          LANGUAGE_CLASS.matcher(
              block.className() + " " + (inner == null ? "" : inner.className()));
      outline.codeBlock(
          (named.find() ? named.group(1) : block.attr("language")).toLowerCase(Locale.ROOT), lines);
    }
  }

  private List<PlacedLine> linesOf(Element block) {
    PlacedText text = new PlacedText();
    block.forEachNode(
        node -> {
          if (node instanceof TextNode leaf) {
            String[] pieces = leaf.getWholeText().split("\n", -1);
            // HTML drops a line break right after <pre>, so count from the end.
            int dropped =
                Math.max(
                    0,
                    leaf.sourceRange().end().lineNumber()
                        - leaf.sourceRange().start().lineNumber()
                        - (pieces.length - 1));
            for (int i = 0; i < pieces.length; i++) {
              text.append(
                  pieces[i] + (i + 1 < pieces.length ? "\n" : ""),
                  document.locate(leaf, dropped + i));
            }
          } else if (node.nameIs("br")) {
            text.append("\n", document.locate(node));
          }
        });
    String whole = text.text().stripTrailing();
    document.spend(whole.length(), document.locate(block));
    List<PlacedLine> lines = new ArrayList<>();
    for (int start = 0, end; start < whole.length(); start = end + 1) {
      end = whole.indexOf('\n', start);
      end = end < 0 ? whole.length() : end;
      String line = whole.substring(start, end).replace('\u00A0', ' ').stripTrailing();
      if (!line.isEmpty() || !lines.isEmpty()) {
        lines.add(new PlacedLine(line, text.locationAt(start)));
      }
    }
    return lines;
  }
}
