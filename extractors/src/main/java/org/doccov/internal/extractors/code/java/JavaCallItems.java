package org.doccov.internal.extractors.code.java;

import java.util.ArrayList;
import java.util.List;
import org.doccov.api.Location;
import org.doccov.internal.extractors.code.java.constants.ConstantEvaluator;
import org.doccov.internal.extractors.code.java.constants.NameResolver;
import org.doccov.internal.extractors.code.java.constants.NotConstantException;
import org.doccov.internal.extractors.code.java.constants.UnresolvedValues;
import org.doccov.internal.extractors.code.java.model.DeclarationKind;
import org.doccov.internal.extractors.code.java.model.DottedNames;
import org.doccov.internal.extractors.code.java.model.JavaDeclaration;
import org.doccov.internal.extractors.code.java.model.JavaExpression;
import org.doccov.internal.extractors.code.java.model.JavaFile;
import org.doccov.internal.extractors.code.java.model.MethodCall;
import org.doccov.internal.extractors.code.java.model.Primitives;
import org.doccov.spi.Item;
import org.doccov.spi.Options;
import org.doccov.spi.Regex;
import org.jspecify.annotations.Nullable;

/** Collects the items of {@code java-call}. */
final class JavaCallItems {
  private final NameResolver names;
  private final ConstantEvaluator constants;
  private final int position;
  private final @Nullable Regex receiver;
  private final @Nullable Regex exempted;
  private final UnresolvedValues unresolved;
  private final List<Item> items = new ArrayList<>();

  JavaCallItems(Options options, NameResolver names, UnresolvedValues unresolved) {
    this.names = names;
    this.constants = new ConstantEvaluator(names);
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
    for (MethodCall call : file.calls) {
      List<JavaExpression> arguments = call.arguments();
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

  private void add(MethodCall call, JavaExpression argument, boolean callIsExempt) {
    JavaFile file = call.scope().file();
    boolean exempt = callIsExempt || file.isExempt(argument.line());
    try {
      // Anything but a string is passed to another method of that name.
      if (!isNoString(argument) && constants.fold(argument) instanceof String value) {
        Location where = file.at(argument.line());
        boolean optional = exempted != null && exempted.matchesWhole(value, where);
        items.add(Item.of(value, where).withExempt(exempt || optional));
      }
    } catch (NotConstantException e) {
      if (argument instanceof JavaExpression.Operation choice && choice.operands().size() == 3) {
        add(call, choice.operands().get(1), exempt);
        add(call, choice.operands().get(2), exempt);
      } else if (!exempt) {
        String what = "argument " + position + " of " + call.method() + "()";
        unresolved.report(file.at(argument.line()), what, e);
      }
    }
  }

  private boolean isNoString(JavaExpression argument) {
    JavaDeclaration variable =
        argument instanceof JavaExpression.Name name ? names.variable(name) : null;
    return argument instanceof JavaExpression.NoString
        || (variable != null && Primitives.isPrimitive(variable.typeName));
  }

  private boolean hasWantedReceiver(MethodCall call) {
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
  private List<String> receivers(MethodCall call) {
    JavaExpression.Name written = call.receiver();
    if (written != null) {
      JavaDeclaration variable = names.variable(written);
      return variable == null
          ? List.of(written.text())
          : List.of(written.text(), variable.typeName);
    }
    for (JavaDeclaration type = call.scope().type(); type != null; type = type.enclosingType()) {
      for (JavaDeclaration ancestor : names.lineage(type)) {
        if (ancestor.member(call.method(), DeclarationKind.METHOD) != null) {
          return List.of(type.name, ancestor.name);
        }
      }
    }
    JavaFile file = call.scope().file();
    List<String> imports = file.importsOf(call.method());
    return imports.isEmpty()
        ? file.wildcardImports
        : imports.stream().map(DottedNames::parent).toList();
  }
}
