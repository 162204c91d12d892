package org.doccov.internal.extractors.docs.html;

import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.doccov.api.Location;
import org.doccov.internal.extractors.docs.outline.Outline;
import org.doccov.internal.extractors.docs.outline.PlacedLine;
import org.doccov.internal.extractors.docs.outline.UnreadText;
import org.doccov.spi.Source;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Entities;

/** Warns of the entities, includes and templates that are not read. */
final class UnreadMarkup {
  private static final Pattern LEADING_ENTITY = Pattern.compile("-{0,2}(&([\\w.-]++);)");

  /** An include or a loop of Apache, PHP, Liquid or Jinja. Group 1 is its file or its data. */
  private static final Pattern TEMPLATE_TAG =
      Pattern.compile(
          "(?:^#include\\s++\\w++=|\\?php\\s++(?:include|require|foreach)\\w*+|\\{%-?\\s*+(?:include\\w*+|for\\s++\\w++\\s++in)\\b)[\\s(\"'$]*+([\\w./-]++)");

  private static final Pattern LONE_ENTITY = Pattern.compile("\\s*+&([\\w.-]++);\\s*+");

  private final Source source;
  private final Outline outline;

  UnreadMarkup(Source source, Outline outline) {
    this.source = source;
    this.outline = outline;
  }

  private boolean couldHideItems() {
    return UnreadText.couldHideItems(source, outline);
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
          "'"
              + path
              + "' is not read; doccov loads an external entity only from an XML file in the project; correct the path, or add the file to 'files' or 'optional-includes'");
    } else {
      source.warn(
          where,
          "XInclude",
          "'"
              + path
              + "' is not read; doccov follows an XInclude only to XML in the project, whole or by an id; correct the path, or add the file to 'files'");
    }
  }

  /** Takes a comment or a text outside code, and the element that it stands in. */
  void checkPlaceholder(String text, Element parent, Supplier<Location> where) {
    boolean isList = MarkupRoles.LISTS.contains(parent.normalName()) || parent.nameIs("tbody");
    String name = null;
    if (text.startsWith("#") || text.contains("?php") || text.contains("{%")) {
      Matcher tag = TEMPLATE_TAG.matcher(text);
      name = tag.find() ? tag.group(1) : null;
    } else if (text.contains("&") && (isList || MarkupRoles.holdsOnlyBlocks(parent))) {
      Matcher entity = LONE_ENTITY.matcher(text);
      name = entity.matches() && !Entities.isNamedEntity(entity.group(1)) ? text.strip() : null;
    }
    // The folder of an include says nothing about its content.
    if (name != null
        && couldHideItems()
        && (isList || UnreadText.suggestsItems(name.substring(name.lastIndexOf('/') + 1), ""))) {
      UnreadText.warnOfGenerated(source, name, where.get());
    }
  }

  /** Takes a macro of Maven's xdoc. */
  void checkMacro(String name, Location where) {
    if (couldHideItems() && !name.equals("snippet") && UnreadText.suggestsItems(name, "")) {
      UnreadText.warnOfGenerated(source, name, where);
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
              + "' is not defined in the file's DOCTYPE and doccov loads no DTD; define it there, or use 'rewrite'");
    }
  }
}
