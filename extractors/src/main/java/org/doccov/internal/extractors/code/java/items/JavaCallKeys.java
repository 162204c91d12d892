package org.doccov.internal.extractors.code.java.items;

import java.util.List;
import org.doccov.internal.extractors.code.java.constants.UnresolvedValues;
import org.doccov.spi.Key;
import org.doccov.spi.Options;
import org.doccov.spi.Regex;

/** The keys of the {@code java-call} extractor. */
public final class JavaCallKeys {
  public static final Key<Regex> METHOD =
      Key.regex("method", "The whole name of the method, or of the class or enum constructed.");
  public static final Key<Regex> COMPARED =
      Key.regex(
          "compared",
          "In place of 'method': the whole name of a variable that is compared with the strings.");
  static final Key<Integer> ARGUMENT =
      Key.number("argument", "The position of the argument, from 1.").orElse(1);
  static final Key<Boolean> FROM_END =
      Key.flag("from-end", "Counts 'argument' from the last argument.");
  static final Key<Boolean> VARARGS =
      Key.flag("varargs", "Takes the arguments after 'argument' too.");
  static final Key<Integer> ARGUMENTS =
      Key.number("arguments", "Keeps only the calls with this many arguments.");
  static final Key<Regex> RECEIVER =
      Key.regex("receiver", "The whole name of the class or variable that the call is made on.");
  static final Key<Regex> EXEMPT =
      Key.regex(
          "exempt", "Whole strings that the docs may name but need not, as with doccov:ignore.");
  static final Key<String> BINDING =
      Key.text("binding", "Reads the calls as this library does.")
          .oneOf("argparse4j", "commons-cli", "jopt-simple", "picocli", "subcommands");
  static final Key<Integer> DEFAULT_ARGUMENT =
      Key.number("default-argument", "The position of the argument that gives the default value.");
  static final Key<Regex> DEFAULT_METHOD =
      Key.regex(
          "default-method",
          "The whole name of the method in the same chain that takes the default value.");
  public static final List<Key<?>> ALL =
      List.of(
          METHOD,
          COMPARED,
          ARGUMENT,
          FROM_END,
          VARARGS,
          ARGUMENTS,
          RECEIVER,
          SharedJavaKeys.WITHIN,
          SharedJavaKeys.PATTERN,
          BINDING,
          EXEMPT,
          SharedJavaKeys.EXEMPT_IF,
          DEFAULT_ARGUMENT,
          DEFAULT_METHOD,
          UnresolvedValues.KEY);

  private JavaCallKeys() {}

  public static void validate(Options options) {
    if (!options.has(COMPARED)) {
      if (!options.has(METHOD)) {
        throw options.reject(
            METHOD, "a 'java-call' source needs 'method', or else 'compared'; add one");
      }
      return;
    }
    for (Key<?> key :
        List.of(
            METHOD,
            ARGUMENT,
            FROM_END,
            VARARGS,
            ARGUMENTS,
            RECEIVER,
            BINDING,
            DEFAULT_ARGUMENT,
            DEFAULT_METHOD)) {
      if (options.has(key)) {
        throw options.reject(
            key, "this is for calls, and has no effect with 'compared'; remove one of them");
      }
    }
  }
}
