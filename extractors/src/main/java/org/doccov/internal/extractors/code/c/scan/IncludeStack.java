package org.doccov.internal.extractors.code.c.scan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.doccov.api.Location;
import org.doccov.internal.extractors.code.c.includes.IncludeLine;
import org.doccov.internal.files.IncludeResolver;
import org.doccov.internal.run.WorkBudget;
import org.doccov.spi.InputFile;
import org.jspecify.annotations.Nullable;

/**
 * The files that are being read in the place of an {@code #include}. That is done only where they
 * hold rows. Any other included file just lends its macros, which are read once a run.
 */
final class IncludeStack {
  /**
   * A file that is being read.
   *
   * @param filter null if all its tokens count
   */
  private record Frame(CText text, CLexer lexer, @Nullable MacroRowFilter filter) {}

  private static final IncludeLine COMPUTED_NAME = new IncludeLine("", true);

  private final CText main;
  private final CContext context;
  private final MacroTable macros;
  private final Deque<Frame> outer = new ArrayDeque<>(0);
  private final List<IncludeLine> lines = new ArrayList<>();
  private final List<MissingFile> missing = new ArrayList<>(0);
  private @Nullable WorkBudget budget;
  private Frame current;

  IncludeStack(CText main, CContext context, MacroTable macros) {
    this.main = main;
    this.context = context;
    this.macros = macros;
    this.current = new Frame(main, new CLexer(main), null);
  }

  CLexer lexer() {
    return current.lexer();
  }

  CText text() {
    return current.text();
  }

  List<IncludeLine> lines() {
    return lines;
  }

  List<MissingFile> missing() {
    return missing;
  }

  boolean passes(CToken token) {
    MacroRowFilter filter = current.filter();
    return filter == null || filter.passes(token);
  }

  /**
   * Reads the rest of an {@code #include} line.
   *
   * @param amongRows whether the line stands inside a table, an enumeration or the like
   * @param afterDefinition whether a function-like macro was defined since the last code, as for an
   *     X-macro
   * @param mayEnter false where the code is being skipped
   * @return the files to read in its place, each as one branch of a conditional
   */
  List<HeaderFile> readLine(
      int offset, boolean amongRows, boolean afterDefinition, boolean mayEnter) {
    IncludeLine line = includeLine();
    lexer().skipLine();
    macros.noteInclude();
    lines.add(line);
    InputFile includer = text().file();
    boolean ordinary = line.namesOrdinaryFile();
    boolean mayHoldRows = amongRows || !ordinary || (line.quoted() && afterDefinition);
    List<HeaderFile> entered = new ArrayList<>(0);
    if (mayEnter && mayHoldRows && !line.namesSystemHeader() && context.project() != null) {
      List<HeaderFile> files =
          line.name().isEmpty() ? List.of() : new HeaderInclude(includer, line).files(context);
      for (HeaderFile file : files) {
        if (!isOpen(file) && (amongRows || callsMacros(file, ordinary))) {
          entered.add(file);
        }
      }
      if (files.isEmpty() && (amongRows || (!ordinary && afterDefinition))) {
        missing.add(new MissingFile(line.name(), offset, amongRows));
      }
    }
    if (entered.isEmpty()
        && !line.name().isEmpty()
        && !line.namesSystemHeader()
        && context.reach() != CContext.Reach.ROWS) {
      macros.headers().add(new HeaderInclude(includer, line));
    }
    return entered;
  }

  /** The name is empty if it cannot be told. */
  private IncludeLine includeLine() {
    CToken token = lexer().nextInLine();
    if (token.is('<')) {
      return new IncludeLine(lexer().textUpTo('>'), false);
    }
    List<CMacro> named = token.isName() ? macros.candidates(token.text()) : List.of();
    if (named.size() == 1 && named.get(0).body().size() == 1) {
      token = named.get(0).body().get(0);
    }
    String text = token.text();
    boolean isString = text.length() > 2 && text.startsWith("\"") && text.endsWith("\"");
    return isString ? new IncludeLine(text.substring(1, text.length() - 1), true) : COMPUTED_NAME;
  }

  private boolean isOpen(HeaderFile header) {
    boolean open = text().fileName().equals(header.file().name());
    for (Frame frame : outer) {
      open |= frame.text().fileName().equals(header.file().name());
    }
    return open;
  }

  /** Whether the file's rows are calls of macros that were defined for it. */
  private boolean callsMacros(HeaderFile file, boolean onlyOwn) {
    for (String name : file.calledAtFileScope()) {
      if (onlyOwn ? macros.isOwnFunctionLike(name) : !macros.candidates(name).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  void enter(HeaderFile header, int offset, boolean amongRows) {
    Location where = main.locationAt(offset);
    IncludeResolver.checkDepth(outer.size() + 1, header.file().name(), where);
    CText text = main.include(requireNonNull(context.project()).source().read(header.file()));
    WorkBudget included = budget == null ? WorkBudget.forDocument() : budget;
    budget = included;
    included.spend(WorkBudget.LOOKUP_COST + (long) text.text().length(), where);
    // A file's own declarations count only if the source lists it.
    boolean whole = amongRows || context.listed().contains(header.file().name());
    outer.push(current);
    current = new Frame(text, new CLexer(text), whole ? null : new MacroRowFilter(macros));
  }

  void leave() {
    current = outer.pop();
  }
}
