package org.doccov.internal.extractors.java;

import java.util.Map;
import org.doccov.spi.Options;
import org.jspecify.annotations.Nullable;

/**
 * The {@code when} and {@code unless} keys. {@code hidden} is an attribute of the selected
 * annotation; {@code @Other} and {@code @Other.hidden} look at the declaration and all around it.
 */
final class Conditions {
  private final Map<String, String> when;
  private final Map<String, String> unless;
  private final Constants constants;
  private final Unresolved unresolved;

  Conditions(Options options, Constants constants, Unresolved unresolved) {
    this.when = options.get(JavaKeys.WHEN);
    this.unless = options.get(JavaKeys.UNLESS);
    this.constants = constants;
    this.unresolved = unresolved;
  }

  boolean keep(Declaration declaration, Term.@Nullable Annotation annotation) {
    for (Map.Entry<String, String> condition : unless.entrySet()) {
      if (holds(condition.getKey(), condition.getValue(), declaration, annotation)) {
        return false;
      }
    }
    for (Map.Entry<String, String> condition : when.entrySet()) {
      if (!holds(condition.getKey(), condition.getValue(), declaration, annotation)) {
        return false;
      }
    }
    return true;
  }

  private boolean holds(
      String key, String expected, Declaration declaration, Term.@Nullable Annotation annotation) {
    if (!key.startsWith("@")) {
      return annotation != null && has(annotation, key, expected, declaration);
    }
    String last = Dotted.last(key);
    boolean attribute = !last.isEmpty() && Character.isLowerCase(last.charAt(0));
    String name = (attribute ? Dotted.parent(key) : key).substring(1);
    for (Declaration around = declaration; around != null; around = around.owner) {
      Term.Annotation other = around.file.find(around.annotations, name);
      if (other != null) {
        return attribute ? has(other, last, expected, around) : expected.equals("true");
      }
    }
    return !attribute && expected.equals("false");
  }

  private boolean has(
      Term.Annotation annotation, String attribute, String expected, Declaration declaration) {
    for (Term value : annotation.values(attribute)) {
      try {
        if (constants.text(value).equals(expected)) {
          return true;
        }
      } catch (Unfoldable e) {
        // A library's enum constant, or a class literal, is known by how it is written.
        String written =
            value instanceof Term.Name name
                ? name.text()
                : value instanceof Term.NoString other ? other.text() : "";
        if (Dotted.endsWith(written, expected) || Dotted.endsWith(expected, written)) {
          return true;
        } else if ((expected.equals("true") || expected.equals("false") || written.isEmpty())
            && !declaration.isExempt()) {
          unresolved.report(
              declaration.file.at(value.line()), "'" + attribute + "' of @" + annotation.name(), e);
        }
      }
    }
    return false;
  }
}
