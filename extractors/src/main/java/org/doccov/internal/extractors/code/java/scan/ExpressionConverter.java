package org.doccov.internal.extractors.code.java.scan;

import com.github.javaparser.Position;
import com.github.javaparser.Range;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.expr.ArrayInitializerExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.BooleanLiteralExpr;
import com.github.javaparser.ast.expr.CastExpr;
import com.github.javaparser.ast.expr.CharLiteralExpr;
import com.github.javaparser.ast.expr.ClassExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.DoubleLiteralExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.LiteralExpr;
import com.github.javaparser.ast.expr.LiteralStringValueExpr;
import com.github.javaparser.ast.expr.MemberValuePair;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.NormalAnnotationExpr;
import com.github.javaparser.ast.expr.NullLiteralExpr;
import com.github.javaparser.ast.expr.SingleMemberAnnotationExpr;
import com.github.javaparser.ast.expr.StringLiteralExpr;
import com.github.javaparser.ast.expr.TextBlockLiteralExpr;
import com.github.javaparser.ast.expr.ThisExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.type.ArrayType;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import com.github.javaparser.ast.type.PrimitiveType;
import com.github.javaparser.ast.type.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.doccov.internal.extractors.code.java.model.JavaDeclaration;
import org.doccov.internal.extractors.code.java.model.JavaExpression;
import org.doccov.internal.extractors.code.java.model.NameScope;
import org.doccov.internal.extractors.code.java.model.Primitives;
import org.jspecify.annotations.Nullable;

/** Turns JavaParser's expressions into terms. */
final class ExpressionConverter {
  private static final Set<String> CLASS_NAME_METHODS =
      Set.of("getName", "getSimpleName", "getCanonicalName", "getPackageName");

  private final ToIntFunction<Position> lines;
  private final LocalVariables locals;

  ExpressionConverter(ToIntFunction<Position> lines, LocalVariables locals) {
    this.lines = lines;
    this.locals = locals;
  }

  int line(Node node) {
    Range range = node.getRange().orElse(null);
    return range == null ? 1 : lines.applyAsInt(range.begin);
  }

  List<JavaExpression> of(List<Expression> expressions, NameScope scope) {
    List<JavaExpression> terms = new ArrayList<>(expressions.size());
    for (Expression expression : expressions) {
      terms.add(of(expression, scope));
    }
    return terms;
  }

  JavaExpression of(Expression expression, NameScope scope) {
    int line = line(expression);
    if (expression instanceof NullLiteralExpr || expression instanceof LambdaExpr) {
      return new JavaExpression.NoString(
          expression instanceof LambdaExpr ? "a lambda" : "null", line);
    } else if (expression instanceof ClassExpr e) {
      return new JavaExpression.NoString(typeName(e.getType()) + ".class", line);
    } else if (expression instanceof LiteralExpr e) {
      Object value = value(e);
      return value == null
          ? new JavaExpression.Computed("a malformed literal", line)
          : new JavaExpression.Literal(value, line);
    } else if (expression instanceof EnclosedExpr e) {
      return of(e.getInner(), scope);
    } else if (expression instanceof BinaryExpr e) {
      List<Expression> operands = List.of(e.getLeft(), e.getRight());
      return new JavaExpression.Operation(e.getOperator().asString(), of(operands, scope), line);
    } else if (expression instanceof UnaryExpr e) {
      JavaExpression operand = of(e.getExpression(), scope);
      return new JavaExpression.Operation(e.getOperator().asString(), List.of(operand), line);
    } else if (expression instanceof CastExpr e) {
      JavaExpression operand = of(e.getExpression(), scope);
      return new JavaExpression.Operation(typeName(e.getType()), List.of(operand), line);
    } else if (expression instanceof ConditionalExpr e) {
      List<Expression> operands = List.of(e.getCondition(), e.getThenExpr(), e.getElseExpr());
      return new JavaExpression.Operation("?:", of(operands, scope), line);
    } else if (expression instanceof ArrayInitializerExpr e) {
      return new JavaExpression.Elements(of(e.getValues(), scope), line);
    } else if (expression instanceof AnnotationExpr e) {
      return annotation(e, scope);
    } else if (expression instanceof MethodCallExpr e) {
      String method = e.getNameAsString();
      return e.getScope().orElse(null) instanceof ClassExpr c && CLASS_NAME_METHODS.contains(method)
          ? new JavaExpression.ClassName(typeName(c.getType()), method, scope, line)
          : new JavaExpression.Computed("the result of " + method + "()", line);
    }
    JavaExpression.Name name = name(expression, scope);
    return name != null ? name : new JavaExpression.Computed("the expression", line);
  }

  /** A name such as {@code a.b.c} or {@code this.a}; null for any other expression. */
  JavaExpression.@Nullable Name name(Expression expression, NameScope scope) {
    Deque<String> words = new ArrayDeque<>();
    Expression first = expression;
    while (first instanceof FieldAccessExpr access) {
      words.addFirst(access.getNameAsString());
      first = access.getScope();
    }
    JavaDeclaration variable = null;
    if (first instanceof NameExpr name) {
      words.addFirst(name.getNameAsString());
      variable = locals.find(name.getNameAsString());
    } else if (!(first instanceof ThisExpr self && self.getTypeName().isEmpty())) {
      return null;
    }
    return words.isEmpty()
        ? null
        : new JavaExpression.Name(String.join(".", words), variable, scope, line(expression));
  }

  JavaExpression.Annotation annotation(AnnotationExpr annotation, NameScope scope) {
    Map<String, JavaExpression> attributes = Map.of();
    if (annotation instanceof SingleMemberAnnotationExpr single) {
      attributes = Map.of("value", of(single.getMemberValue(), scope));
    } else if (annotation instanceof NormalAnnotationExpr normal) {
      attributes = new LinkedHashMap<>();
      for (MemberValuePair pair : normal.getPairs()) {
        attributes.put(pair.getNameAsString(), of(pair.getValue(), scope));
      }
    }
    return new JavaExpression.Annotation(
        annotation.getNameAsString(), attributes, line(annotation));
  }

  /** A type as written, less its type arguments and annotations. */
  static String typeName(Type type) {
    if (type instanceof ClassOrInterfaceType named) {
      return named.getNameWithScope();
    } else if (type instanceof ArrayType array) {
      return typeName(array.getComponentType()) + "[]";
    }
    return type instanceof PrimitiveType primitive ? primitive.getType().asString() : "";
  }

  private static @Nullable Object value(LiteralExpr literal) {
    if (literal instanceof BooleanLiteralExpr flag) {
      return flag.getValue();
    }
    String text = ((LiteralStringValueExpr) literal).getValue();
    if (literal instanceof StringLiteralExpr) {
      return JavaEscapes.value(text);
    } else if (literal instanceof TextBlockLiteralExpr) {
      return JavaEscapes.textBlockValue("\n" + text);
    } else if (literal instanceof CharLiteralExpr) {
      String value = JavaEscapes.value(text);
      return value == null || value.length() != 1 ? null : value.charAt(0);
    }
    return Primitives.number(text, literal instanceof DoubleLiteralExpr);
  }
}
