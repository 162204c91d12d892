package org.doccov.internal.extractors.java;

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
import org.jspecify.annotations.Nullable;

/** Turns JavaParser's expressions into terms. */
final class Terms {
  private static final Set<String> CLASS_NAME_METHODS =
      Set.of("getName", "getSimpleName", "getCanonicalName", "getPackageName");

  private final ToIntFunction<Position> lines;
  private final Locals locals;

  Terms(ToIntFunction<Position> lines, Locals locals) {
    this.lines = lines;
    this.locals = locals;
  }

  int line(Node node) {
    Range range = node.getRange().orElse(null);
    return range == null ? 1 : lines.applyAsInt(range.begin);
  }

  List<Term> of(List<Expression> expressions, Scope scope) {
    List<Term> terms = new ArrayList<>(expressions.size());
    for (Expression expression : expressions) {
      terms.add(of(expression, scope));
    }
    return terms;
  }

  Term of(Expression expression, Scope scope) {
    int line = line(expression);
    if (expression instanceof NullLiteralExpr || expression instanceof LambdaExpr) {
      return new Term.NoString(expression instanceof LambdaExpr ? "a lambda" : "null", line);
    } else if (expression instanceof ClassExpr e) {
      return new Term.NoString(typeName(e.getType()) + ".class", line);
    } else if (expression instanceof LiteralExpr e) {
      Object value = value(e);
      return value == null
          ? new Term.Computed("a malformed literal", line)
          : new Term.Literal(value, line);
    } else if (expression instanceof EnclosedExpr e) {
      return of(e.getInner(), scope);
    } else if (expression instanceof BinaryExpr e) {
      List<Expression> operands = List.of(e.getLeft(), e.getRight());
      return new Term.Operation(e.getOperator().asString(), of(operands, scope), line);
    } else if (expression instanceof UnaryExpr e) {
      Term operand = of(e.getExpression(), scope);
      return new Term.Operation(e.getOperator().asString(), List.of(operand), line);
    } else if (expression instanceof CastExpr e) {
      Term operand = of(e.getExpression(), scope);
      return new Term.Operation(typeName(e.getType()), List.of(operand), line);
    } else if (expression instanceof ConditionalExpr e) {
      List<Expression> operands = List.of(e.getCondition(), e.getThenExpr(), e.getElseExpr());
      return new Term.Operation("?:", of(operands, scope), line);
    } else if (expression instanceof ArrayInitializerExpr e) {
      return new Term.Elements(of(e.getValues(), scope), line);
    } else if (expression instanceof AnnotationExpr e) {
      return annotation(e, scope);
    } else if (expression instanceof MethodCallExpr e) {
      String method = e.getNameAsString();
      return e.getScope().orElse(null) instanceof ClassExpr c && CLASS_NAME_METHODS.contains(method)
          ? new Term.ClassName(typeName(c.getType()), method, scope, line)
          : new Term.Computed("the result of " + method + "()", line);
    }
    Term.Name name = name(expression, scope);
    return name != null ? name : new Term.Computed("the expression", line);
  }

  /** A name such as {@code a.b.c} or {@code this.a}; null for any other expression. */
  Term.@Nullable Name name(Expression expression, Scope scope) {
    Deque<String> words = new ArrayDeque<>();
    Expression first = expression;
    while (first instanceof FieldAccessExpr access) {
      words.addFirst(access.getNameAsString());
      first = access.getScope();
    }
    Declaration variable = null;
    if (first instanceof NameExpr name) {
      words.addFirst(name.getNameAsString());
      variable = locals.find(name.getNameAsString());
    } else if (!(first instanceof ThisExpr self && self.getTypeName().isEmpty())) {
      return null;
    }
    return words.isEmpty()
        ? null
        : new Term.Name(String.join(".", words), variable, scope, line(expression));
  }

  Term.Annotation annotation(AnnotationExpr annotation, Scope scope) {
    Map<String, Term> attributes = Map.of();
    if (annotation instanceof SingleMemberAnnotationExpr single) {
      attributes = Map.of("value", of(single.getMemberValue(), scope));
    } else if (annotation instanceof NormalAnnotationExpr normal) {
      attributes = new LinkedHashMap<>();
      for (MemberValuePair pair : normal.getPairs()) {
        attributes.put(pair.getNameAsString(), of(pair.getValue(), scope));
      }
    }
    return new Term.Annotation(annotation.getNameAsString(), attributes, line(annotation));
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
      return Escapes.value(text);
    } else if (literal instanceof TextBlockLiteralExpr) {
      return Escapes.textBlockValue("\n" + text);
    } else if (literal instanceof CharLiteralExpr) {
      String value = Escapes.value(text);
      return value == null || value.length() != 1 ? null : value.charAt(0);
    }
    return Operators.number(text, literal instanceof DoubleLiteralExpr);
  }
}
