package org.doccov.internal.extractors.code.java.defaults;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.doccov.api.Location;
import org.doccov.internal.extractors.code.java.constants.JavaAnalysis;
import org.doccov.internal.extractors.code.java.model.DeclarationKind;
import org.doccov.internal.extractors.code.java.model.DottedNames;
import org.doccov.internal.extractors.code.java.model.JavaDeclaration;
import org.doccov.internal.extractors.code.java.model.JavaExpression;
import org.doccov.internal.extractors.code.java.model.JavaExpression.Invocation;
import org.doccov.internal.extractors.code.java.model.MethodCall;
import org.jspecify.annotations.Nullable;

/** Works out the text of a default value, where it is certain. */
public final class DefaultLiterals {
  /** Real constants refer to each other a few times; this ends a cycle. */
  private static final int MAX_DEPTH = 30;

  private static final Map<String, Object> JDK_CONSTANTS =
      Map.of(
          "Boolean.TRUE",
          true,
          "Boolean.FALSE",
          false,
          "Integer.MAX_VALUE",
          Integer.MAX_VALUE,
          "Integer.MIN_VALUE",
          Integer.MIN_VALUE,
          "Long.MAX_VALUE",
          Long.MAX_VALUE,
          "Short.MAX_VALUE",
          (int) Short.MAX_VALUE,
          "Duration.ZERO",
          Duration.ZERO);

  private static final Map<String, String> SIZE_UNITS =
      Map.of(
          "ofBytes",
          "B",
          "ofKilobytes",
          "KiB",
          "ofMegabytes",
          "MiB",
          "ofGigabytes",
          "GiB",
          "ofTerabytes",
          "TiB");

  private static final Map<String, TimeUnit> TIME_UNITS =
      Map.of(
          "NANOS",
          TimeUnit.NANOSECONDS,
          "MICROS",
          TimeUnit.MICROSECONDS,
          "MILLIS",
          TimeUnit.MILLISECONDS,
          "SECONDS",
          TimeUnit.SECONDS,
          "MINUTES",
          TimeUnit.MINUTES,
          "HOURS",
          TimeUnit.HOURS,
          "DAYS",
          TimeUnit.DAYS);

  /**
   * Their {@code valueOf}, {@code toString} and {@code of} change a value's type, and not how a
   * user writes it.
   */
  private static final Set<String> WRAPPERS =
      Set.of(
          "String",
          "Integer",
          "Long",
          "Short",
          "Double",
          "Float",
          "Boolean",
          "Optional",
          "OptionalInt",
          "OptionalLong");

  /**
   * A value that is no Java constant, such as an enum's constant or a size. Operators do not apply
   * to it.
   */
  private record Written(String text) {}

  private final JavaAnalysis analysis;

  public DefaultLiterals(JavaAnalysis analysis) {
    this.analysis = analysis;
  }

  /** Null if it is computed, or is null or empty, which stand for "not set". */
  public @Nullable String text(JavaExpression expression, Location where) {
    Object value = value(expression, where, 0);
    if (value instanceof Duration duration) {
      return text(duration);
    }
    if (value instanceof Double || value instanceof Float) {
      return Double.isFinite(((Number) value).doubleValue())
          ? new BigDecimal(value.toString()).toPlainString()
          : null;
    }
    return value == null
        ? null
        : plain(value instanceof Written written ? written.text() : value.toString());
  }

  /** Null for a text that is empty, or that a library fills in at run time. */
  public static @Nullable String plain(String text) {
    return text.isBlank()
            || text.contains("${")
            || text.contains("#{")
            || text.chars().anyMatch(Character::isISOControl)
        ? null
        : text;
  }

  private static @Nullable String text(Duration duration) {
    if (!duration.isZero() && duration.equals(Duration.ofHours(duration.toHours()))) {
      return duration.toHours() + "h";
    } else if (duration.equals(Duration.ofSeconds(duration.toSeconds()))) {
      return duration.toSeconds() + "s";
    }
    return duration.equals(Duration.ofMillis(duration.toMillis()))
        ? duration.toMillis() + "ms"
        : null;
  }

  private @Nullable Object value(JavaExpression expression, Location where, int depth) {
    analysis.budget().spend(1, where);
    Object constant = analysis.constants().tryToFold(expression);
    if (constant != null || depth == MAX_DEPTH) {
      return constant;
    } else if (expression instanceof JavaExpression.Name name) {
      return variable(name, where, depth + 1);
    } else if (expression instanceof Invocation call && call.form() == Invocation.Form.METHOD) {
      return result(call, where, depth + 1);
    } else if (expression instanceof JavaExpression.Operation operation) {
      List<JavaExpression> operands = new ArrayList<>();
      for (JavaExpression operand : operation.operands()) {
        Object value = value(operand, where, depth + 1);
        if (value == null || value instanceof Written || value instanceof Duration) {
          return null;
        }
        operands.add(new JavaExpression.Literal(value, operand.line()));
      }
      return analysis
          .constants()
          .tryToFold(
              new JavaExpression.Operation(operation.operator(), operands, operation.line()));
    }
    return null;
  }

  private @Nullable Object variable(JavaExpression.Name name, Location where, int depth) {
    JavaDeclaration variable = analysis.resolver().variable(name);
    if (variable == null) {
      // Any other name from a library may be an enum's constant or a constant with another value.
      String imported = name.scope().file().importedName(name.text());
      String owner = DottedNames.last(DottedNames.parent(imported));
      return owner.equals("TimeUnit")
          ? new Written(DottedNames.last(imported))
          : JDK_CONSTANTS.get(owner + "." + DottedNames.last(imported));
    } else if (variable.kind == DeclarationKind.ENUM_CONSTANT) {
      return isWrittenByName(variable) ? new Written(variable.name) : null;
    }
    return variable.value == null ? null : value(variable.value, where, depth);
  }

  /**
   * False for the likes of {@code FAST("quick")}, which users may have to write as {@code quick}.
   */
  private boolean isWrittenByName(JavaDeclaration constant) {
    JavaDeclaration parsed = analysis.project().withBodies(constant);
    if (parsed == null) {
      return false;
    }
    for (MethodCall call : parsed.file.calls) {
      if (call.member() == parsed
          && call.method().equals(parsed.typeName)
          && !call.arguments().isEmpty()) {
        return analysis.constants().tryToFold(call.arguments().get(0)) instanceof String text
            && text.replace('-', '_').equalsIgnoreCase(constant.name);
      }
    }
    return true;
  }

  private @Nullable Object result(Invocation call, Location where, int depth) {
    JavaExpression target = call.target();
    String method = call.method();
    if (call.arguments().isEmpty()) {
      Object receiver = target == null ? null : value(target, where, depth);
      TimeUnit unit = timeUnit(method.equals("getSeconds") ? "toSeconds" : method, "to");
      if (receiver instanceof Duration duration && unit != null) {
        return unit.convert(duration);
      }
      return receiver instanceof Written written && method.equals("name") ? written : null;
    }
    String written =
        target == null
            ? DottedNames.parent(call.scope().file().importedName(method))
            : target instanceof JavaExpression.Name name
                ? name.scope().file().importedName(name.text())
                : "";
    String owner = DottedNames.last(written);
    Object argument =
        call.arguments().size() == 1 ? value(call.arguments().get(0), where, depth) : null;
    if (WRAPPERS.contains(owner)
        && (method.equals("valueOf") || method.equals("toString") || method.equals("of"))) {
      return owner.equals("String") || method.equals("toString")
          ? (argument instanceof Number || argument instanceof Boolean ? argument.toString() : null)
          : argument;
    }
    return argument instanceof Integer || argument instanceof Long
        ? amount(owner, method, ((Number) argument).longValue())
        : null;
  }

  /**
   * For {@code Duration.ofMinutes(2)}, {@code DataSize.ofKilobytes(8)} and {@code
   * SECONDS.toMillis(30)}.
   */
  private static @Nullable Object amount(String owner, String method, long count) {
    TimeUnit made = timeUnit(method, "of");
    TimeUnit converted = timeUnit(method, "to");
    if (owner.equals("Duration") && made != null) {
      long nanos = made.toNanos(count);
      return nanos == Long.MAX_VALUE || nanos == Long.MIN_VALUE ? null : Duration.ofNanos(nanos);
    } else if (owner.equals("DataSize") && SIZE_UNITS.containsKey(method)) {
      return new Written(count + SIZE_UNITS.get(method));
    }
    for (TimeUnit unit : TimeUnit.values()) {
      if (converted != null && unit.name().equals(owner)) {
        return converted.convert(count, unit);
      }
    }
    return null;
  }

  private static @Nullable TimeUnit timeUnit(String method, String prefix) {
    return method.startsWith(prefix)
        ? TIME_UNITS.get(method.substring(prefix.length()).toUpperCase(Locale.ROOT))
        : null;
  }
}
