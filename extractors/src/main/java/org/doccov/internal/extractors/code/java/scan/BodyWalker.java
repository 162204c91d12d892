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
import com.github.javaparser.ast.expr.SuperExpr;
import com.github.javaparser.ast.expr.SwitchExpr;
import com.github.javaparser.ast.expr.ThisExpr;
import com.github.javaparser.ast.expr.TypeExpr;
import com.github.javaparser.ast.expr.TypePatternExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.CatchClause;
import com.github.javaparser.ast.stmt.ExplicitConstructorInvocationStmt;
import com.github.javaparser.ast.stmt.ForEachStmt;
import com.github.javaparser.ast.stmt.ForStmt;
import com.github.javaparser.ast.stmt.SwitchStmt;
import com.github.javaparser.ast.stmt.TryStmt;
import com.github.javaparser.ast.type.Type;
import java.util.ArrayList;
import java.util.List;
import org.doccov.internal.extractors.code.java.model.DeclarationKind;
import org.doccov.internal.extractors.code.java.model.DottedNames;
import org.doccov.internal.extractors.code.java.model.JavaDeclaration;
import org.doccov.internal.extractors.code.java.model.JavaExpression;
import org.doccov.internal.extractors.code.java.model.JavaFile;
import org.doccov.internal.extractors.code.java.model.MethodCall;
import org.doccov.internal.extractors.code.java.model.NameScope;
import org.doccov.internal.extractors.code.java.model.Primitives;
import org.jspecify.annotations.Nullable;

/** Walks through statements and expressions for calls, local variables and local classes. */
final class BodyWalker {
  /** The type and the member that hold the code. */
  private record Place(JavaDeclaration type, int memberLine) {
    NameScope scope() {
      return new NameScope(type.file, type);
    }
  }

  private final JavaModelBuilder outliner;
  private final ParseScope needs;
  private final ExpressionConverter terms;
  private final LocalVariables locals;

  BodyWalker(
      JavaModelBuilder outliner,
      ParseScope needs,
      ExpressionConverter terms,
      LocalVariables locals) {
    this.outliner = outliner;
    this.needs = needs;
    this.terms = terms;
    this.locals = locals;
  }

  void walk(Node code, JavaDeclaration type, int memberLine) {
    if (needs.onlyMarks()) {
      int entered = locals.enter();
      walk(code, new Place(type, memberLine));
      locals.leave(entered);
    }
  }

  /** An enum's constant calls the enum's constructor. */
  void enumArguments(List<Expression> arguments, JavaDeclaration type, JavaDeclaration constant) {
    call(type.name, null, arguments, constant.line, new Place(type, constant.firstLine));
    for (Expression argument : arguments) {
      walk(argument, type, constant.firstLine);
    }
  }

  private void walk(Node node, Place place) {
    if (node instanceof TypeDeclaration<?> type) {
      outliner.type(type, place.type(), true);
    } else if (node instanceof MethodCallExpr call) {
      Expression receiver = call.getScope().orElse(null);
      if (receiver != null) {
        walk(receiver, place);
      }
      call(
          call.getNameAsString(), receiver, call.getArguments(), terms.line(call.getName()), place);
      walkAll(call.getArguments(), place);
    } else if (node instanceof ObjectCreationExpr creation) {
      creation(creation, place);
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

  private void walkAll(List<? extends Node> nodes, Place place) {
    for (Node node : nodes) {
      walk(node, place);
    }
  }

  private void creation(ObjectCreationExpr creation, Place place) {
    creation.getScope().ifPresent(outer -> walk(outer, place));
    SimpleName name = creation.getType().getName();
    call(name.getIdentifier(), null, creation.getArguments(), terms.line(name), place);
    walkAll(creation.getArguments(), place);
    List<BodyDeclaration<?>> members = creation.getAnonymousClassBody().orElse(null);
    if (members != null) {
      outliner.anonymousClass(
          members, ExpressionConverter.typeName(creation.getType()), place.type());
    }
  }

  private static boolean endsScope(Node node) {
    return node instanceof BlockStmt
        || node instanceof LambdaExpr
        || node instanceof ForStmt
        || node instanceof ForEachStmt
        || node instanceof TryStmt
        || node instanceof CatchClause
        || node instanceof SwitchStmt
        || node instanceof SwitchExpr;
  }

  private void note(Node node, Place place) {
    if (node instanceof VariableDeclarator variable) {
      JavaDeclaration local = declare(variable.getName(), variable.getType(), place);
      Expression initializer = variable.getInitializer().orElse(null);
      if (initializer != null && mayBeConstant(local.typeName)) {
        local.value = terms.of(initializer, place.scope());
      }
    } else if (node instanceof Parameter parameter) {
      declare(parameter.getName(), parameter.getType(), place);
    } else if (node instanceof TypePatternExpr pattern) {
      declare(pattern.getName(), pattern.getType(), place);
    } else if (node instanceof AssignExpr assignment) {
      changed(assignment.getTarget());
    } else if (node instanceof UnaryExpr unary && unary.getOperator().asString().length() == 2) {
      changed(unary.getExpression());
    } else if (node instanceof ExplicitConstructorInvocationStmt call) {
      call(call.isThis() ? "this" : "super", null, call.getArguments(), terms.line(call), place);
    } else if (node instanceof MethodReferenceExpr reference) {
      call(reference.getIdentifier(), reference.getScope(), null, terms.line(reference), place);
    }
  }

  private static boolean mayBeConstant(String typeName) {
    return typeName.equals("var")
        || DottedNames.last(typeName).equals("String")
        || Primitives.isPrimitive(typeName);
  }

  private JavaDeclaration declare(SimpleName name, Type type, Place place) {
    JavaDeclaration owner = place.type();
    JavaDeclaration local =
        new JavaDeclaration(
            owner.file,
            owner,
            DeclarationKind.LOCAL_VARIABLE,
            name.getIdentifier(),
            terms.line(name));
    local.typeName = ExpressionConverter.typeName(type);
    locals.declare(local.name, local);
    return local;
  }

  private void changed(Expression target) {
    JavaDeclaration local =
        target instanceof NameExpr name ? locals.find(name.getNameAsString()) : null;
    if (local != null) {
      local.value = null;
    }
  }

  private void call(
      String method,
      @Nullable Expression receiver,
      @Nullable List<Expression> arguments,
      int line,
      Place place) {
    JavaFile file = place.type().file;
    if (needs.call(method, file.input.name(), line)) {
      NameScope scope = place.scope();
      file.calls.add(
          new MethodCall(
              method,
              receiver == null || receiver instanceof ThisExpr ? null : receiver(receiver, scope),
              arguments == null ? null : terms.of(arguments, scope),
              scope,
              line,
              place.memberLine()));
    }
  }

  private JavaExpression.Name receiver(Expression receiver, NameScope scope) {
    JavaExpression.Name name = terms.name(receiver, scope);
    if (name != null) {
      return name;
    }
    String text = "";
    if (receiver instanceof TypeExpr type) {
      text = ExpressionConverter.typeName(type.getType());
      return new JavaExpression.Name(
          text, locals.find(DottedNames.first(text)), scope, terms.line(receiver));
    } else if (receiver instanceof MethodCallExpr call) {
      JavaExpression.Name before =
          call.getScope().map(outer -> terms.name(outer, scope)).orElse(null);
      text = (before == null ? "" : before.text() + ".") + call.getNameAsString() + "()";
    } else if (receiver instanceof ObjectCreationExpr creation) {
      text = ExpressionConverter.typeName(creation.getType());
    } else if (receiver instanceof SuperExpr) {
      text = "super";
    }
    return new JavaExpression.Name(text, null, scope, terms.line(receiver));
  }
}
