package org.doccov.internal.texinfo.syntax;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The commands of Texinfo 7, and Imprimatur's annotations. */
public final class TexinfoCommands {
  private static final Map<String, CommandRole> ROLES = new HashMap<>(512);

  /** The commands without a role, less those in {@link TexinfoGlyphs}. */
  private static final String OTHERS =
      " noindent indent tab thischapter thischaptername thischapternum thissection thissectionname"
          + " thissectionnum thisfile thispage thistitle refill chapheading heading subheading"
          + " subsubheading majorheading part columnfractions contents shortcontents"
          + " summarycontents insertcopying center printindex listoffloats exdent subentry"
          + " shorttitlepage author subtitle title today asis i b sansserif slanted cite"
          + " clicksequence dfn emph sc var headitemfont strong sub sup code command env file"
          + " indicateurl kbd key option samp t r footnote caption shortcaption math U hyphenation"
          + " anchor namedanchor errormsg sortas seeentry seealso abbr acronym email uref url"
          + " inforef link xref ref pxref image w dmn titlefont dotless ";

  static {
    add(CommandRole.COMMENT, "c comment");
    add(CommandRole.SET, "set");
    add(CommandRole.CLEAR, "clear");
    add(CommandRole.VALUE, "value");
    add(CommandRole.MACRO_DEFINITION, "macro rmacro linemacro");
    add(CommandRole.UNMACRO, "unmacro");
    add(CommandRole.ALIAS_DEFINITION, "alias");
    add(CommandRole.ENCLOSURE_DEFINITION, "definfoenclose");
    add(CommandRole.INDEX_DEFINITION, "defindex defcodeindex");
    add(CommandRole.INCLUDE, "include");
    add(CommandRole.VERBATIM_INCLUDE, "verbatiminclude");
    add(CommandRole.ENCODING, "documentencoding");
    add(
        CommandRole.CONDITIONAL,
        "ifset ifclear ifcommanddefined ifcommandnotdefined ifinfo ifnotinfo ifplaintext"
            + " ifnotplaintext iftex ifnottex iflatex ifnotlatex ifhtml ifnothtml ifxml ifnotxml"
            + " ifdocbook ifnotdocbook");
    add(
        CommandRole.INLINE_CONDITIONAL,
        "inlinefmt inlinefmtifelse inlineraw inlineifset inlineifclear");
    add(CommandRole.END, "end");
    add(CommandRole.IGNORE, "ignore");
    add(CommandRole.VERBATIM, "verbatim");
    add(CommandRole.RAW, "tex latex html xml docbook");
    add(CommandRole.VERB, "verb");
    add(CommandRole.BYE, "bye");
    for (String definition : DefinitionForm.commands()) {
      ROLES.put(definition, CommandRole.DEFINITION);
    }
    add(
        CommandRole.INDEX,
        "cindex findex vindex kindex pindex tindex cpindex fnindex vrindex kyindex pgindex tpindex");
    add(CommandRole.ITEM, "item itemx headitem");
    add(CommandRole.TABLE, "table ftable vtable");
    add(CommandRole.LIST, "itemize enumerate multitable defblock");
    add(CommandRole.NODE, "node");
    add(
        CommandRole.SECTION,
        "top chapter unnumbered appendix centerchap section unnumberedsec appendixsec"
            + " appendixsection subsection unnumberedsubsec appendixsubsec subsubsection"
            + " unnumberedsubsubsec appendixsubsubsec");
    add(CommandRole.LEVEL_SHIFT, "raisesections lowersections");
    add(CommandRole.MENU, "menu detailmenu");
    add(
        CommandRole.PREFORMATTED,
        "example smallexample lisp smalllisp display smalldisplay format smallformat displaymath"
            + " flushleft flushright direntry");
    add(
        CommandRole.WRAPPER,
        "quotation smallquotation indentedblock smallindentedblock raggedright cartouche group"
            + " float titlepage copying documentdescription nodedescriptionblock");
    add(
        CommandRole.SETTING,
        "setfilename settitle documentlanguage novalidate dircategory pagesizes finalout"
            + " paragraphindent firstparagraphindent frenchspacing codequoteundirected"
            + " codequotebacktick xrefautomaticsectiontitle deftypefnnewline fonttextsize"
            + " allowcodebreaks exampleindent footnotestyle urefbreakstyle smallbook afivepaper"
            + " afourpaper afourlatex afourwide bsixpaper headings setchapternewpage microtype"
            + " everyheading everyfooting evenheading evenfooting oddheading oddfooting"
            + " everyheadingmarks everyfootingmarks evenheadingmarks oddheadingmarks"
            + " evenfootingmarks oddfootingmarks syncodeindex synindex kbdinputstyle clickstyle"
            + " nodedescription vskip need sp page");
    add(CommandRole.NOTE, "FIXME WRITEME UNREVISED");
    add(CommandRole.DANGLING_REFERENCE, "FIXME-ref FIXME-xref FIXME-pxref");
  }

  private TexinfoCommands() {}

  private static void add(CommandRole role, String names) {
    for (String name : names.split(" ", -1)) {
      ROLES.put(name, role);
    }
  }

  /**
   * Any name that ends in "index" counts as an index command, since a chapter that is read alone
   * lacks its {@code @defindex}.
   */
  public static @Nullable CommandRole roleOf(String name) {
    CommandRole role = ROLES.get(name);
    return role == null && name.endsWith("index") && !name.equals("printindex")
        ? CommandRole.INDEX
        : role;
  }

  /** Whether Texinfo itself defines the command. */
  public static boolean isBuiltIn(String name) {
    CommandRole role = ROLES.get(name);
    if (role != null) {
      return role != CommandRole.NOTE && role != CommandRole.DANGLING_REFERENCE;
    }
    return OTHERS.contains(" " + name + " ")
        || TexinfoGlyphs.glyph(name) != null
        || TexinfoGlyphs.accent(name) != null;
  }

  /** Whether a conditional asks for the output format, rather than a flag or a command. */
  public static boolean testsFormat(String conditional) {
    return !conditional.equals("ifset")
        && !conditional.equals("ifclear")
        && !conditional.startsWith("ifcommand");
  }

  /** A level after {@code @raisesections} and {@code @lowersections}, which stop at either end. */
  public static int shiftedLevel(int level, int shift) {
    return Math.max(1, Math.min(sectionLevel("subsubsection"), level + shift));
  }

  /** 0 for {@code @top}, 1 for a chapter, and so on down to 4. */
  public static int sectionLevel(String section) {
    if (section.contains("subsub")) {
      return 4;
    } else if (section.contains("sub")) {
      return 3;
    } else if (section.contains("sec")) {
      return 2;
    }
    return section.equals("top") ? 0 : 1;
  }
}
