package org.doccov.internal.texinfo.syntax;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The commands of Texinfo 7, and Imprimatur's annotations. */
public final class Commands {
  private static final Map<String, Role> ROLES = new HashMap<>(512);

  /** The commands without a role, less those in {@link Glyphs}. */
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
    add(Role.COMMENT, "c comment");
    add(Role.SET, "set");
    add(Role.CLEAR, "clear");
    add(Role.VALUE, "value");
    add(Role.MACRO_DEFINITION, "macro rmacro linemacro");
    add(Role.UNMACRO, "unmacro");
    add(Role.ALIAS_DEFINITION, "alias");
    add(Role.ENCLOSURE_DEFINITION, "definfoenclose");
    add(Role.INDEX_DEFINITION, "defindex defcodeindex");
    add(Role.INCLUDE, "include");
    add(Role.VERBATIM_INCLUDE, "verbatiminclude");
    add(Role.ENCODING, "documentencoding");
    add(
        Role.CONDITIONAL,
        "ifset ifclear ifcommanddefined ifcommandnotdefined ifinfo ifnotinfo ifplaintext"
            + " ifnotplaintext iftex ifnottex iflatex ifnotlatex ifhtml ifnothtml ifxml ifnotxml"
            + " ifdocbook ifnotdocbook");
    add(Role.INLINE_CONDITIONAL, "inlinefmt inlinefmtifelse inlineraw inlineifset inlineifclear");
    add(Role.END, "end");
    add(Role.IGNORE, "ignore");
    add(Role.VERBATIM, "verbatim");
    add(Role.RAW, "tex latex html xml docbook");
    add(Role.VERB, "verb");
    add(Role.BYE, "bye");
    for (String definition : DefinitionForm.commands()) {
      ROLES.put(definition, Role.DEFINITION);
    }
    add(
        Role.INDEX,
        "cindex findex vindex kindex pindex tindex cpindex fnindex vrindex kyindex pgindex tpindex");
    add(Role.ITEM, "item itemx headitem");
    add(Role.TABLE, "table ftable vtable");
    add(Role.LIST, "itemize enumerate multitable defblock");
    add(Role.NODE, "node");
    add(
        Role.SECTION,
        "top chapter unnumbered appendix centerchap section unnumberedsec appendixsec"
            + " appendixsection subsection unnumberedsubsec appendixsubsec subsubsection"
            + " unnumberedsubsubsec appendixsubsubsec");
    add(Role.LEVEL_SHIFT, "raisesections lowersections");
    add(Role.MENU, "menu detailmenu");
    add(
        Role.PREFORMATTED,
        "example smallexample lisp smalllisp display smalldisplay format smallformat displaymath"
            + " flushleft flushright direntry");
    add(
        Role.WRAPPER,
        "quotation smallquotation indentedblock smallindentedblock raggedright cartouche group"
            + " float titlepage copying documentdescription nodedescriptionblock");
    add(
        Role.SETTING,
        "setfilename settitle documentlanguage novalidate dircategory pagesizes finalout"
            + " paragraphindent firstparagraphindent frenchspacing codequoteundirected"
            + " codequotebacktick xrefautomaticsectiontitle deftypefnnewline fonttextsize"
            + " allowcodebreaks exampleindent footnotestyle urefbreakstyle smallbook afivepaper"
            + " afourpaper afourlatex afourwide bsixpaper headings setchapternewpage microtype"
            + " everyheading everyfooting evenheading evenfooting oddheading oddfooting"
            + " everyheadingmarks everyfootingmarks evenheadingmarks oddheadingmarks"
            + " evenfootingmarks oddfootingmarks syncodeindex synindex kbdinputstyle clickstyle"
            + " nodedescription vskip need sp page");
    add(Role.NOTE, "FIXME WRITEME UNREVISED");
    add(Role.DANGLING_REFERENCE, "FIXME-ref FIXME-xref FIXME-pxref");
  }

  private Commands() {}

  private static void add(Role role, String names) {
    for (String name : names.split(" ", -1)) {
      ROLES.put(name, role);
    }
  }

  /** A chapter read without its manual lacks the {@code @defindex}, so the ending decides. */
  public static @Nullable Role roleOf(String name) {
    Role role = ROLES.get(name);
    return role == null && name.endsWith("index") && !name.equals("printindex") ? Role.INDEX : role;
  }

  /** Whether Texinfo itself defines the command. */
  public static boolean isBuiltIn(String name) {
    Role role = ROLES.get(name);
    if (role != null) {
      return role != Role.NOTE && role != Role.DANGLING_REFERENCE;
    }
    return OTHERS.contains(" " + name + " ")
        || Glyphs.glyph(name) != null
        || Glyphs.accent(name) != null;
  }

  /** Whether a conditional asks for the output format, rather than a flag or a command. */
  public static boolean testsFormat(String conditional) {
    return !conditional.equals("ifset")
        && !conditional.equals("ifclear")
        && !conditional.startsWith("ifcommand");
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
