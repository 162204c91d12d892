package org.doccov.internal.texinfo.syntax;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a definition command takes before the name: a category, a class and a type, in that order.
 *
 * @param category the one that the command implies, or null if the line gives it
 */
public record DefinitionForm(
    @Nullable String category, boolean hasClass, boolean hasType, boolean takesArguments) {
  private static final Map<String, DefinitionForm> FORMS = new HashMap<>();

  static {
    add("deffn", new DefinitionForm(null, false, false, true));
    add("defun", new DefinitionForm("Function", false, false, true));
    add("defmac", new DefinitionForm("Macro", false, false, true));
    add("defspec", new DefinitionForm("Special Form", false, false, true));
    add("deftypefn", new DefinitionForm(null, false, true, true));
    add("deftypefun", new DefinitionForm("Function", false, true, true));
    add("defvr", new DefinitionForm(null, false, false, false));
    add("defvar", new DefinitionForm("Variable", false, false, false));
    add("defopt", new DefinitionForm("User Option", false, false, false));
    add("deftypevr", new DefinitionForm(null, false, true, false));
    add("deftypevar", new DefinitionForm("Variable", false, true, false));
    add("deftp", new DefinitionForm(null, false, false, false));
    add("defcv", new DefinitionForm(null, true, false, false));
    add("defivar", new DefinitionForm("Instance Variable", true, false, false));
    add("deftypecv", new DefinitionForm(null, true, true, false));
    add("deftypeivar", new DefinitionForm("Instance Variable", true, true, false));
    add("defop", new DefinitionForm(null, true, false, true));
    add("defmethod", new DefinitionForm("Method", true, false, true));
    add("deftypeop", new DefinitionForm(null, true, true, true));
    add("deftypemethod", new DefinitionForm("Method", true, true, true));
    FORMS.put("defline", new DefinitionForm(null, false, false, true));
    FORMS.put("deftypeline", new DefinitionForm(null, false, true, true));
  }

  private static void add(String command, DefinitionForm form) {
    FORMS.put(command, form);
    FORMS.put(command + "x", form);
  }

  public static Set<String> commands() {
    return Collections.unmodifiableSet(FORMS.keySet());
  }

  /** The form of one of {@link #commands}. */
  public static DefinitionForm of(String command) {
    return requireNonNull(FORMS.get(command), command);
  }

  /** Whether the command starts a block of its own, unlike an x form or {@code @defline}. */
  public static boolean opensBlock(String command) {
    return !command.endsWith("x") && !command.endsWith("line");
  }
}
