package org.doccov.internal.texinfo.expand;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.doccov.internal.texinfo.syntax.TexinfoSyntax;
import org.jspecify.annotations.Nullable;

/**
 * A macro that the manual defines.
 *
 * @param parameters each name, with its position from 0
 * @param takesLine whether {@code @linemacro} defined it
 * @param annotates whether its body holds one of Imprimatur's annotations
 */
record TexinfoMacro(
    String name,
    Map<String, Integer> parameters,
    int arity,
    String body,
    boolean takesLine,
    boolean annotates) {

  /** Reads what follows {@code @macro}; null if that names no macro. */
  static @Nullable TexinfoMacro parse(String head, String body, boolean takesLine) {
    String name = TexinfoSyntax.nameAfter(head, 0);
    int open = TexinfoSyntax.skipBlanks(head, TexinfoSyntax.skipBlanks(head, 0) + name.length());
    int close = head.indexOf('}', open);
    Map<String, Integer> parameters = new HashMap<>();
    int arity = 0;
    if (head.startsWith("{", open) && close > 0 && !head.substring(open + 1, close).isBlank()) {
      for (String parameter : head.substring(open + 1, close).split(",", -1)) {
        parameters.put(parameter.strip(), arity++);
      }
    }
    boolean annotates =
        body.contains("@FIXME") || body.contains("@WRITEME") || body.contains("@UNREVISED");
    return name.isEmpty()
        ? null
        : new TexinfoMacro(name, parameters, arity, body, takesLine, annotates);
  }

  /** The body with its arguments put in. It stops early if the text is already too long. */
  String expand(List<String> arguments) {
    int open = body.indexOf('\\');
    if (open < 0) {
      return body;
    }
    StringBuilder text = new StringBuilder();
    int done = 0;
    while (open >= 0 && text.length() <= ExpansionLimits.GENERATED_CHARS) {
      int close = body.indexOf('\\', open + 1);
      if (close < 0) {
        break;
      }
      text.append(body, done, open);
      Integer position = parameters.get(body.substring(open + 1, close));
      if (position == null) {
        // Two backslashes give one; any other use is an error that Texinfo passes over.
        text.append(body, open, close);
      } else if (position < arguments.size()) {
        text.append(arguments.get(position));
      }
      done = close + 1;
      open = body.indexOf('\\', done);
    }
    return text.append(body, done, body.length()).toString();
  }
}
