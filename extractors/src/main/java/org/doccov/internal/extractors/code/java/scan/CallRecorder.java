package org.doccov.internal.extractors.code.java.scan;

import com.github.javaparser.ast.expr.ArrayAccessExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.MethodReferenceExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.expr.SuperExpr;
import com.github.javaparser.ast.expr.ThisExpr;
import com.github.javaparser.ast.expr.TypeExpr;
import com.github.javaparser.ast.nodeTypes.SwitchNode;
import com.github.javaparser.ast.stmt.SwitchEntry;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.doccov.internal.extractors.code.java.model.DottedNames;
import org.doccov.internal.extractors.code.java.model.JavaExpression;
import org.doccov.internal.extractors.code.java.model.JavaExpression.Invocation;
import org.doccov.internal.extractors.code.java.model.MethodCall;
import org.doccov.internal.extractors.code.java.model.NameScope;
import org.jspecify.annotations.Nullable;

/** Adds the calls and comparisons that are looked for to their file. */
final class CallRecorder {
  /** A string is still the same name after these. */
  private static final Set<String> TIDYING =
      Set.of("trim", "strip", "toLowerCase", "toUpperCase", "toString", "intern");

  private final ParseScope parseScope;
  private final ExpressionConverter converter;
  private final LocalVariables locals;

  /** The last call of each call's chain, so that a long chain is climbed once. */
  private final IdentityHashMap<Expression, MethodCallExpr> chainEnds = new IdentityHashMap<>(0);

  CallRecorder(ParseScope parseScope, ExpressionConverter converter, LocalVariables locals) {
    this.parseScope = parseScope;
    this.converter = converter;
    this.locals = locals;
  }

  void method(MethodCallExpr call, CodePlace place) {
    String method = call.getNameAsString();
    int line = converter.line(call.getName());
    if (isWanted(method, line, place)) {
      addChained(
          call, converter.invocation(call, place.scope()), call.getScope().orElse(null), place);
    }
    if (ParseScope.Comparisons.METHODS.contains(method)
        && isWanted(MethodCall.COMPARISON, line, place)) {
      List<Expression> operands = new ArrayList<>(call.getArguments());
      if (operands.size() == 1) {
        call.getScope().ifPresent(receiver -> operands.add(0, receiver));
      }
      if (operands.size() == 2) {
        comparison(operands.get(0), operands.get(1), place);
        if (!method.equals("startsWith")) {
          comparison(operands.get(1), operands.get(0), place);
        }
      }
    }
  }

  void creation(ObjectCreationExpr creation, CodePlace place) {
    SimpleName name = creation.getType().getName();
    if (isWanted(name.getIdentifier(), converter.line(name), place)) {
      addChained(creation, converter.invocation(creation, place.scope()), null, place);
    }
  }

  /** A call of {@code this} or {@code super}, or an enum's constant. */
  void constructor(String name, List<Expression> arguments, int line, CodePlace place) {
    if (isWanted(name, line, place)) {
      NameScope scope = place.scope();
      add(
          new Invocation(
              Invocation.Form.CONSTRUCTOR, name, null, converter.of(arguments, scope), scope, line),
          null,
          place);
    }
  }

  void reference(MethodReferenceExpr reference, CodePlace place) {
    int line = converter.line(reference);
    if (isWanted(reference.getIdentifier(), line, place)) {
      JavaExpression.Name receiver = receiver(reference.getScope(), place.scope());
      add(
          new Invocation(
              Invocation.Form.REFERENCE,
              reference.getIdentifier(),
              receiver,
              List.of(),
              place.scope(),
              line),
          receiver,
          place);
    }
  }

  void switchLabels(SwitchNode choice, CodePlace place) {
    if (isWanted(MethodCall.COMPARISON, converter.line(choice.getSelector()), place)) {
      for (SwitchEntry entry : choice.getEntries()) {
        for (Expression label : entry.getLabels()) {
          comparison(choice.getSelector(), label, place);
        }
      }
    }
  }

  private boolean isWanted(String method, int line, CodePlace place) {
    return parseScope.call(method, place.type().file.input.name(), line);
  }

  private void comparison(Expression subject, Expression other, CodePlace place) {
    Expression compared = subject;
    for (Expression inner = within(compared); inner != null; inner = within(compared)) {
      compared = inner;
    }
    NameScope scope = place.scope();
    JavaExpression.Name receiver = compared.isLiteralExpr() ? null : receiver(compared, scope);
    if (receiver != null) {
      add(
          new Invocation(
              Invocation.Form.METHOD,
              MethodCall.COMPARISON,
              receiver,
              List.of(converter.of(other, scope)),
              scope,
              converter.line(other)),
          receiver,
          place);
    }
  }

  /** {@code key} for {@code key.trim()}, and {@code args} for {@code args[i]}. */
  private static @Nullable Expression within(Expression expression) {
    if (expression instanceof MethodCallExpr call && TIDYING.contains(call.getNameAsString())) {
      return call.getScope().orElse(null);
    } else if (expression instanceof ArrayAccessExpr element) {
      return element.getName();
    }
    return expression instanceof EnclosedExpr enclosed ? enclosed.getInner() : null;
  }

  private void add(Invocation invocation, JavaExpression.@Nullable Name receiver, CodePlace place) {
    place
        .type()
        .file
        .calls
        .add(new MethodCall(invocation, receiver, invocation, place.member(), place.memberLine()));
  }

  private void addChained(
      Expression call, Invocation invocation, @Nullable Expression receiver, CodePlace place) {
    MethodCallExpr end = chainEnd(call);
    place
        .type()
        .file
        .calls
        .add(
            new MethodCall(
                invocation,
                receiver == null ? null : receiver(receiver, place.scope()),
                end == null ? invocation : converter.invocation(end, place.scope()),
                place.member(),
                place.memberLine()));
  }

  /** Null if no call is made on the result of this one. */
  @SuppressWarnings("ReferenceEquality") // JavaParser's equals compares whole trees.
  private @Nullable MethodCallExpr chainEnd(Expression call) {
    MethodCallExpr end = chainEnds.get(call);
    if (end == null
        && call.getParentNode().orElse(null) instanceof MethodCallExpr next
        && next.getScope().orElse(null) == call) {
      end = Objects.requireNonNullElse(chainEnd(next), next);
      chainEnds.put(call, end);
    }
    return end;
  }

  /** Null for {@code this}. */
  private JavaExpression.@Nullable Name receiver(Expression receiver, NameScope scope) {
    JavaExpression.Name name = converter.name(receiver, scope);
    if (name != null || receiver instanceof ThisExpr) {
      return name;
    }
    String text = "";
    if (receiver instanceof TypeExpr type) {
      text = ExpressionConverter.typeName(type.getType());
      return new JavaExpression.Name(
          text, locals.find(DottedNames.first(text)), scope, converter.line(receiver));
    } else if (receiver instanceof MethodCallExpr call) {
      JavaExpression.Name before =
          call.getScope().map(outer -> converter.name(outer, scope)).orElse(null);
      text = (before == null ? "" : before.text() + ".") + call.getNameAsString() + "()";
    } else if (receiver instanceof ObjectCreationExpr creation) {
      text = ExpressionConverter.typeName(creation.getType());
    } else if (receiver instanceof SuperExpr) {
      text = "super";
    }
    return new JavaExpression.Name(text, null, scope, converter.line(receiver));
  }
}
