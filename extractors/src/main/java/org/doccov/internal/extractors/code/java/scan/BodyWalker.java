package org.doccov.internal.extractors.code.java.scan;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.MethodReferenceExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.expr.TypePatternExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.nodeTypes.SwitchNode;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.CatchClause;
import com.github.javaparser.ast.stmt.ExplicitConstructorInvocationStmt;
import com.github.javaparser.ast.stmt.ForEachStmt;
import com.github.javaparser.ast.stmt.ForStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.TryStmt;
import com.github.javaparser.ast.type.Type;
import java.util.ArrayList;
import java.util.List;
import org.doccov.internal.extractors.code.java.model.Assignment;
import org.doccov.internal.extractors.code.java.model.DeclarationKind;
import org.doccov.internal.extractors.code.java.model.JavaDeclaration;
import org.doccov.internal.extractors.code.java.model.JavaExpression;
import org.doccov.internal.extractors.code.java.model.JavaType;
import org.doccov.internal.extractors.code.java.model.Primitives;
import org.jspecify.annotations.Nullable;

/** Walks through statements and expressions for calls, variables, assignments and local classes. */
final class BodyWalker {
  private final JavaModelBuilder builder;
  private final ParseScope parseScope;
  private final ExpressionConverter converter;
  private final LocalVariables locals;
  private final CallRecorder calls;

  BodyWalker(
      JavaModelBuilder builder,
      ParseScope parseScope,
      ExpressionConverter converter,
      LocalVariables locals) {
    this.builder = builder;
    this.parseScope = parseScope;
    this.converter = converter;
    this.locals = locals;
    this.calls = new CallRecorder(parseScope, converter, locals);
  }

  void walk(Node code, JavaDeclaration type, JavaDeclaration member, int memberLine) {
    if (parseScope.searchesCode()) {
      int entered = locals.enter();
      walk(code, new CodePlace(type, member, memberLine));
      locals.leave(entered);
    }
  }

  /** An enum's constant calls the enum's constructor. */
  void enumArguments(List<Expression> arguments, JavaDeclaration type, JavaDeclaration constant) {
    if (parseScope.searchesCode()) {
      calls.constructor(
          type.name, arguments, constant.line, new CodePlace(type, constant, constant.firstLine));
    }
    for (Expression argument : arguments) {
      walk(argument, type, constant, constant.firstLine);
    }
  }

  private void walk(Node node, CodePlace place) {
    if (node instanceof TypeDeclaration<?> type) {
      builder.type(type, place.type(), true);
    } else if (node instanceof MethodCallExpr call) {
      call.getScope().ifPresent(receiver -> walk(receiver, place));
      calls.method(call, place);
      walkAll(call.getArguments(), place);
    } else if (node instanceof ObjectCreationExpr creation) {
      creation(creation, place);
    } else if (node instanceof ForEachStmt loop) {
      forEach(loop, place);
    } else if (!(node instanceof Type || node instanceof AnnotationExpr)) {
      note(node, place);
      int entered = locals.enter();
      List<Node> children = new ArrayList<>(node.getChildNodes());
      children.sort(Node.NODE_BY_BEGIN_POSITION);
      walkAll(children, place);
      if (endsScope(node)) {
        locals.leave(entered);
      }
    }
  }

  private void walkAll(List<? extends Node> nodes, CodePlace place) {
    for (Node node : nodes) {
      walk(node, place);
    }
  }

  private void creation(ObjectCreationExpr creation, CodePlace place) {
    creation.getScope().ifPresent(outer -> walk(outer, place));
    calls.creation(creation, place);
    walkAll(creation.getArguments(), place);
    List<BodyDeclaration<?>> members = creation.getAnonymousClassBody().orElse(null);
    if (members != null) {
      builder.anonymousClass(
          members, ExpressionConverter.typeName(creation.getType()), place.type());
    }
  }

  /** The loop's variable stands for each of the strings that it runs over. */
  private void forEach(ForEachStmt loop, CodePlace place) {
    walk(loop.getIterable(), place);
    JavaExpression all = converter.of(loop.getIterable(), place.scope());
    int entered = locals.enter();
    for (VariableDeclarator variable : loop.getVariable().getVariables()) {
      JavaDeclaration local = declare(variable.getName(), variable.getType(), place);
      local.value =
          mayBeConstant(local.type())
              ? new JavaExpression.Elements(List.of(all), all.line())
              : null;
    }
    walk(loop.getBody(), place);
    locals.leave(entered);
  }

  private static boolean endsScope(Node node) {
    return node instanceof BlockStmt
        || node instanceof LambdaExpr
        || node instanceof ForStmt
        || node instanceof TryStmt
        || node instanceof CatchClause
        || node instanceof SwitchNode;
  }

  private void note(Node node, CodePlace place) {
    if (node instanceof VariableDeclarator variable) {
      JavaDeclaration local = declare(variable.getName(), variable.getType(), place);
      Expression initializer = variable.getInitializer().orElse(null);
      if (initializer != null && mayBeConstant(local.type())) {
        local.initializer = converter.of(initializer, place.scope());
        local.value = local.initializer;
      }
    } else if (node instanceof Parameter parameter) {
      declare(parameter.getName(), parameter.getType(), place);
    } else if (node instanceof TypePatternExpr pattern) {
      declare(pattern.getName(), pattern.getType(), place);
    } else if (node instanceof AssignExpr assignment) {
      boolean plain = assignment.getOperator() == AssignExpr.Operator.ASSIGN;
      changed(assignment.getTarget(), plain ? assignment.getValue() : null, place);
    } else if (node instanceof UnaryExpr unary && isStep(unary)) {
      changed(unary.getExpression(), null, place);
    } else if (node instanceof ExplicitConstructorInvocationStmt call) {
      calls.constructor(
          call.isThis() ? "this" : "super", call.getArguments(), converter.line(call), place);
    } else if (node instanceof MethodReferenceExpr reference) {
      calls.reference(reference, place);
    } else if (node instanceof SwitchNode choice) {
      calls.switchLabels(choice, place);
    } else if (node instanceof ReturnStmt exit && parseScope instanceof ParseScope.Everything) {
      exit.getExpression().ifPresent(value -> returned(value, place));
    }
  }

  private static boolean isStep(UnaryExpr unary) {
    String operator = unary.getOperator().asString();
    return operator.equals("++") || operator.equals("--");
  }

  private static boolean mayBeConstant(JavaType type) {
    return type.name().equals("var") || type.holdsStrings() || Primitives.isPrimitive(type.name());
  }

  private JavaDeclaration declare(SimpleName name, Type type, CodePlace place) {
    JavaDeclaration owner = place.type();
    JavaDeclaration local =
        new JavaDeclaration(
            owner.file,
            owner,
            DeclarationKind.LOCAL_VARIABLE,
            name.getIdentifier(),
            converter.line(name));
    local.typeName = ExpressionConverter.typeName(type);
    local.typeArguments = ExpressionConverter.typeArguments(type, place.scope());
    locals.declare(local.name, local);
    return local;
  }

  private void changed(Expression target, @Nullable Expression value, CodePlace place) {
    JavaDeclaration local =
        target instanceof NameExpr name ? locals.find(name.getNameAsString()) : null;
    if (local != null) {
      local.value = null;
      local.reassigned = true;
    } else if (parseScope instanceof ParseScope.Everything) {
      JavaExpression.Name name = converter.name(target, place.scope());
      if (name != null) {
        place
            .type()
            .file
            .assignments
            .add(
                new Assignment(
                    name,
                    value == null ? null : converter.of(value, place.scope()),
                    place.member()));
      }
    }
  }

  private void returned(Expression value, CodePlace place) {
    JavaDeclaration method = place.member();
    if (method.returns.isEmpty()) {
      method.returns = new ArrayList<>(1);
    }
    method.returns.add(converter.of(value, place.scope()));
  }
}
