package org.doccov.internal.extractors.code.java.scan;

import static java.util.Objects.requireNonNull;

import com.github.javaparser.Position;
import com.github.javaparser.Range;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.expr.ArrayCreationExpr;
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
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.expr.SingleMemberAnnotationExpr;
import com.github.javaparser.ast.expr.StringLiteralExpr;
import com.github.javaparser.ast.expr.SuperExpr;
import com.github.javaparser.ast.expr.TextBlockLiteralExpr;
import com.github.javaparser.ast.expr.ThisExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.type.ArrayType;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import com.github.javaparser.ast.type.PrimitiveType;
import com.github.javaparser.ast.type.Type;
import com.github.javaparser.ast.type.WildcardType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.doccov.internal.extractors.code.java.model.JavaDeclaration;
import org.doccov.internal.extractors.code.java.model.JavaExpression;
import org.doccov.internal.extractors.code.java.model.JavaType;
import org.doccov.internal.extractors.code.java.model.NameScope;
import org.doccov.internal.extractors.code.java.model.Primitives;
import org.jspecify.annotations.Nullable;

/** Turns JavaParser's expressions and types into those of the model. */
final class ExpressionConverter {
  private static final Set<String> CLASS_NAME_METHODS =
      Set.of("getName", "getSimpleName", "getCanonicalName", "getPackageName");

  private final ToIntFunction<Position> lines;
  private final LocalVariables locals;

  /** Each call of a chain holds those before it, so each is converted only once. */
  private final IdentityHashMap<Expression, JavaExpression.Invocation> invocations =
      new IdentityHashMap<>(0);

  ExpressionConverter(ToIntFunction<Position> lines, LocalVariables locals) {
    this.lines = lines;
    this.locals = locals;
  }

  int line(Node node) {
    Range range = node.getRange().orElse(null);
    return range == null ? 1 : lines.applyAsInt(range.begin);
  }

  List<JavaExpression> of(List<Expression> expressions, NameScope scope) {
    List<JavaExpression> converted = new ArrayList<>(expressions.size());
    for (Expression expression : expressions) {
      converted.add(of(expression, scope));
    }
    return converted;
  }

  JavaExpression of(Expression expression, NameScope scope) {
    int line = line(expression);
    if (expression instanceof NullLiteralExpr || expression instanceof LambdaExpr) {
      return new JavaExpression.NoString(
          expression instanceof LambdaExpr ? "a lambda" : "null", line);
    } else if (expression instanceof ClassExpr e) {
      return new JavaExpression.ClassLiteral(type(e.getType(), scope), line);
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
    }
    return ofCompound(expression, scope, line);
  }

  private JavaExpression ofCompound(Expression expression, NameScope scope, int line) {
    if (expression instanceof ArrayCreationExpr e && e.getInitializer().isPresent()) {
      return of(e.getInitializer().get(), scope);
    } else if (expression instanceof ObjectCreationExpr e) {
      return invocation(e, scope);
    } else if (expression instanceof ArrayInitializerExpr e) {
      return new JavaExpression.Elements(of(e.getValues(), scope), line);
    } else if (expression instanceof AnnotationExpr e) {
      return annotation(e, scope);
    } else if (expression instanceof MethodCallExpr e) {
      String method = e.getNameAsString();
      return e.getScope().orElse(null) instanceof ClassExpr c && CLASS_NAME_METHODS.contains(method)
          ? new JavaExpression.ClassName(typeName(c.getType()), method, scope, line)
          : invocation(e, scope);
    }
    JavaExpression.Name name = name(expression, scope);
    return name != null ? name : new JavaExpression.Computed("the expression", line);
  }

  JavaExpression.Invocation invocation(MethodCallExpr call, NameScope scope) {
    JavaExpression.Invocation known = invocations.get(call);
    if (known == null) {
      Expression target = call.getScope().orElse(null);
      boolean own = target == null || target instanceof ThisExpr || target instanceof SuperExpr;
      known =
          new JavaExpression.Invocation(
              JavaExpression.Invocation.Form.METHOD,
              call.getNameAsString(),
              own ? null : of(requireNonNull(target), scope),
              of(call.getArguments(), scope),
              scope,
              line(call.getName()));
      invocations.put(call, known);
    }
    return known;
  }

  JavaExpression.Invocation invocation(ObjectCreationExpr creation, NameScope scope) {
    JavaExpression.Invocation known = invocations.get(creation);
    if (known == null) {
      int line = line(creation.getType().getName());
      // An anonymous class can change the object in ways that its constructor does not show.
      JavaExpression type =
          creation.getAnonymousClassBody().isPresent()
              ? new JavaExpression.Computed("an anonymous class", line)
              : new JavaExpression.ClassLiteral(type(creation.getType(), scope), line);
      known =
          new JavaExpression.Invocation(
              JavaExpression.Invocation.Form.CONSTRUCTOR,
              creation.getType().getNameAsString(),
              type,
              of(creation.getArguments(), scope),
              scope,
              line);
      invocations.put(creation, known);
    }
    return known;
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

  static JavaType type(Type type, NameScope scope) {
    if (type instanceof WildcardType wildcard && wildcard.getExtendedType().isPresent()) {
      return type(wildcard.getExtendedType().get(), scope);
    }
    return new JavaType(typeName(type), typeArguments(type, scope), scope);
  }

  static List<JavaType> typeArguments(Type type, NameScope scope) {
    if (!(type.getElementType() instanceof ClassOrInterfaceType named)
        || named.getTypeArguments().isEmpty()) {
      return List.of();
    }
    List<JavaType> arguments = new ArrayList<>(2);
    for (Type argument : named.getTypeArguments().get()) {
      arguments.add(type(argument, scope));
    }
    return arguments;
  }

  /** A type as written, less its type arguments and annotations. Empty for void. */
  static String typeName(Type type) {
    if (type instanceof ClassOrInterfaceType named) {
      return named.getNameWithScope();
    } else if (type instanceof ArrayType array) {
      return typeName(array.getComponentType()) + "[]";
    }
    return type instanceof PrimitiveType primitive
        ? primitive.getType().asString()
        : type.isVarType() ? "var" : "";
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
