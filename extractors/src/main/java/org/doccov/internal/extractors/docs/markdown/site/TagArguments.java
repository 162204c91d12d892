package org.doccov.internal.extractors.docs.markdown.site;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The arguments of a shortcode, a Liquid tag or a component. */
final class TagArguments {
  private static final Pattern ARGUMENT =
      Pattern.compile(
          "(?:([\\w-]++) ?= ?\\{?)?(?:\"([^\"]*+)\"|'([^']*+)'|`([^`]*+)`|([^\\s\"'`]++))");

  private TagArguments() {}

  /** Each value by its name, or by its position from "0" if it has none. */
  static Map<String, String> of(String written) {
    Map<String, String> arguments = new LinkedHashMap<>();
    int position = 0;
    for (Matcher argument = ARGUMENT.matcher(written); argument.find(); ) {
      String name = argument.group(1) != null ? argument.group(1) : String.valueOf(position++);
      for (int group = 2; group <= argument.groupCount(); group++) {
        if (argument.group(group) != null) {
          arguments.putIfAbsent(name, argument.group(group));
        }
      }
    }
    return arguments;
  }

  /** The value of the first of these names that is given; else an empty text. */
  static String first(Map<String, String> arguments, String... names) {
    for (String name : names) {
      String value = arguments.get(name);
      if (value != null) {
        return value;
      }
    }
    return "";
  }
}
