package org.doccov.spi;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A key that an extractor takes in the rules file. Wherever a list is expected, a single value
 * works too.
 *
 * @param <T> the type of its value
 */
public final class Key<T> {
  /** What the rules file may write as the value. */
  public enum Shape {
    TEXT,
    TEXTS,
    FLAG,
    /** A whole number from 1. */
    NUMBER,
    REGEX,
    REGEXES,
    /** Text keys, each with one text. */
    MAP
  }

  private final String name;
  private final String description;
  private final Shape shape;
  private final List<String> choices;
  private final @Nullable T defaultValue;
  private final boolean required;

  private Key(
      String name,
      String description,
      Shape shape,
      List<String> choices,
      @Nullable T defaultValue,
      boolean required) {
    this.name = name;
    this.description = description;
    this.shape = shape;
    this.choices = choices;
    this.defaultValue = defaultValue;
    this.required = required;
  }

  private static <T> Key<T> of(String name, String description, Shape shape) {
    return new Key<>(name, description, shape, List.of(), null, false);
  }

  public static Key<String> text(String name, String description) {
    return of(name, description, Shape.TEXT);
  }

  /** Empty by default. */
  public static Key<List<String>> texts(String name, String description) {
    return Key.<List<String>>of(name, description, Shape.TEXTS).orElse(List.of());
  }

  /** False by default. */
  public static Key<Boolean> flag(String name, String description) {
    return Key.<Boolean>of(name, description, Shape.FLAG).orElse(false);
  }

  public static Key<Integer> number(String name, String description) {
    return of(name, description, Shape.NUMBER);
  }

  public static Key<Regex> regex(String name, String description) {
    return of(name, description, Shape.REGEX);
  }

  /** Empty by default. */
  public static Key<List<Regex>> regexes(String name, String description) {
    return Key.<List<Regex>>of(name, description, Shape.REGEXES).orElse(List.of());
  }

  /** Empty by default; keeps the order of the rules file. */
  public static Key<Map<String, String>> map(String name, String description) {
    return Key.<Map<String, String>>of(name, description, Shape.MAP).orElse(Map.of());
  }

  /** Limits a text, or each of a list of texts, to these words. */
  public Key<T> oneOf(String... words) {
    return new Key<>(name, description, shape, List.of(words), defaultValue, required);
  }

  public Key<T> orElse(T value) {
    return new Key<>(name, description, shape, choices, value, false);
  }

  public Key<T> required() {
    return new Key<>(name, description, shape, choices, null, true);
  }

  public String name() {
    return name;
  }

  public String description() {
    return description;
  }

  public Shape shape() {
    return shape;
  }

  /** Empty if any text will do. */
  public List<String> choices() {
    return choices;
  }

  public @Nullable T defaultValue() {
    return defaultValue;
  }

  public boolean isRequired() {
    return required;
  }
}
