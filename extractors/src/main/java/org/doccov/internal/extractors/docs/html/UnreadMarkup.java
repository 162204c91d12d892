package org.doccov.internal.extractors.docs.html;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.doccov.api.Location;
import org.doccov.internal.extractors.docs.outline.Outline;
import org.doccov.internal.extractors.docs.outline.PlacedLine;
import org.doccov.spi.Source;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Entities;

/** Warns of the entities and XIncludes that are not read. */
final class UnreadMarkup {
  private static final Pattern LEADING_ENTITY = Pattern.compile("-{0,2}(&([\\w.-]++);)");

  private final Source source;
  private final Outline outline;

  UnreadMarkup(Source source, Outline outline) {
    this.source = source;
    this.outline = outline;
  }

  private boolean couldHideItems() {
    return outline.isInScope()
        && !outline.wantsEverything()
        && !source.wants(Source.Detail.MENTIONS);
  }

  /** Takes an {@code xi:include} that is still in the document. */
  void include(Element link, Location where) {
    String path = link.attr("href");
    if (!couldHideItems() || (link.attr("parse").equals("text") && !outline.wantsCodeBlocks())) {
      return;
    }
    String name = "/" + path.substring(path.lastIndexOf('/') + 1);
    if (source.files().stream().anyMatch(listed -> ("/" + listed.name()).endsWith(name))) {
      return;
    }
    if (link.hasAttr(XmlEntities.ENTITY_MARK)) {
      source.warn(
          where,
          "external entity",
          "'" + path + "' is not read, as doccov loads no external entity; add it to 'files'");
    } else {
      source.warn(
          where,
          "XInclude",
          "'"
              + path
              + "' is not read; doccov follows an XInclude only to XML in the project, whole or by an id; correct the path, or add the file to 'files'");
    }
  }

  /** Takes a text that the source selects. */
  void checkName(PlacedLine name) {
    Matcher entity = LEADING_ENTITY.matcher(name.text());
    if (entity.lookingAt() && !Entities.isNamedEntity(entity.group(2)) && couldHideItems()) {
      source.warn(
          name.location(),
          "undefined entity",
          "this name is not known, as '"
              + entity.group(1)
              + "' is not defined in the file itself and doccov loads no DTD; define it in the file's DOCTYPE, or use 'rewrite'");
    }
  }
}
