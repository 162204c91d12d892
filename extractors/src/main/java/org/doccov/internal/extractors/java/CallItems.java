package org.doccov.internal.extractors.java;

import java.util.ArrayList;
import java.util.List;
import org.doccov.api.Location;
import org.doccov.spi.Item;
import org.doccov.spi.Options;
import org.doccov.spi.Regex;
import org.jspecify.annotations.Nullable;

/** Collects the items of {@code java-call}. */
final class CallItems {
  private final Names names;
  private final Constants constants;
  private final int position;
  private final @Nullable Regex receiver;
  private final @Nullable Regex exempted;
  private final Unresolved unresolved;
  private final List<Item> items = new ArrayList<>();

  CallItems(Options options, Names names, Unresolved unresolved) {
    this.names = names;
    this.constants = new Constants(names);
    this.position = options.get(JavaCallExtractor.ARGUMENT);
    this.receiver = options.find(JavaCallExtractor.RECEIVER);
    this.exempted = options.find(JavaCallExtractor.EXEMPT);
    this.unresolved = unresolved;
  }

  List<Item> all() {
    return items;
  }

  void add(JavaFile file) {
    int previousLine = 0;
    int line = 0;
    for (Call call : file.calls) {
      List<Term> arguments = call.arguments();
      if ((arguments != null && arguments.size() < position) || !hasWantedReceiver(call)) {
        continue;
      }
      if (call.line() != line) {
        previousLine = line;
        line = call.line();
      }
      boolean exempt = file.ignores.exempts(Math.max(previousLine, call.memberLine() - 1), line);
      if (arguments != null) {
        add(call, arguments.get(position - 1), exempt);
      } else if (!exempt) {
        unresolved.report(
            file.at(line),
            "what is passed to ::" + call.method() + " is not checked",
            "call the method with a constant string");
      }
    }
  }

  private void add(Call call, Term argument, boolean callIsExempt) {
    JavaFile file = call.scope().file();
    boolean exempt = callIsExempt || file.isExempt(argument.line());
    try {
      // Anything but a string is passed to another method of that name.
      if (!isNoString(argument) && constants.fold(argument) instanceof String value) {
        Location where = file.at(argument.line());
        boolean optional = exempted != null && exempted.matchesWhole(value, where);
        items.add(Item.of(value, where).withExempt(exempt || optional));
      }
    } catch (Unfoldable e) {
      if (argument instanceof Term.Operation choice && choice.operands().size() == 3) {
        add(call, choice.operands().get(1), exempt);
        add(call, choice.operands().get(2), exempt);
      } else if (!exempt) {
        String what = "argument " + position + " of " + call.method() + "()";
        unresolved.report(file.at(argument.line()), what, e);
      }
    }
  }

  private boolean isNoString(Term argument) {
    Declaration variable = argument instanceof Term.Name name ? names.variable(name) : null;
    return argument instanceof Term.NoString
        || (variable != null && Operators.isPrimitive(variable.typeName));
  }

  private boolean hasWantedReceiver(Call call) {
    if (receiver == null) {
      return true;
    }
    Location where = call.scope().file().at(call.line());
    for (String spelling : receivers(call)) {
      // java.lang.System is also System.
      for (String tail = spelling; ; tail = tail.substring(tail.indexOf('.') + 1)) {
        if (receiver.matchesWhole(tail, where)) {
          return true;
        } else if (tail.indexOf('.') < 0) {
          break;
        }
      }
    }
    return false;
  }

  /** The names by which a user may know what a call is made on. */
  private List<String> receivers(Call call) {
    Term.Name written = call.receiver();
    if (written != null) {
      Declaration variable = names.variable(written);
      return variable == null
          ? List.of(written.text())
          : List.of(written.text(), variable.typeName);
    }
    for (Declaration type = call.scope().type(); type != null; type = type.enclosingType()) {
      for (Declaration ancestor : names.lineage(type)) {
        if (ancestor.member(call.method(), Kind.METHOD) != null) {
          return List.of(type.name, ancestor.name);
        }
      }
    }
    JavaFile file = call.scope().file();
    List<String> imports = file.importsOf(call.method());
    return imports.isEmpty() ? file.wildcardImports : imports.stream().map(Dotted::parent).toList();
  }
}
