package org.doccov.spi;

/**
 * The value that a setting or an option has when the user gives none. An extractor attaches it only
 * if it is a literal, or folds to one.
 *
 * @param text as a user would write it, without quotes: {@code 8192}, {@code true}, {@code fan}. A
 *     duration or a size has its unit: {@code 120s}, {@code 500ms}, {@code 64KiB}
 */
public record DefaultValue(String text) {
  public static final Fact<DefaultValue> FACT = new Fact<>("default", DefaultValue.class);
}
