package org.doccov.internal.extractors.code.java.frameworks;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.doccov.internal.extractors.code.java.constants.AnnotationValues;
import org.doccov.internal.extractors.code.java.model.AnnotationUse;
import org.doccov.internal.extractors.code.java.model.DottedNames;
import org.doccov.internal.extractors.code.java.model.FoundName;
import org.doccov.internal.extractors.code.java.model.JavaExpression;
import org.doccov.internal.extractors.code.java.model.NameTrait;
import org.doccov.spi.OptionArgument;
import org.jspecify.annotations.Nullable;

/**
 * The options that the annotations of command-line libraries declare, with their arguments and
 * spellings.
 */
final class AnnotatedOptions {
  private final AnnotationReader reader;
  private final AnnotationValues values;

  AnnotatedOptions(AnnotationReader reader) {
    this.reader = reader;
    this.values = reader.analysis().annotations();
  }

  List<FoundName> picocli(AnnotationUse use) {
    JavaExpression.Annotation option = use.annotation();
    List<FoundName> names = new ArrayList<>();
    if (DottedNames.last(option.name()).equals("Command")) {
      if (values.isTrue(option, "mixinStandardHelpOptions")) {
        names.addAll(helpOption(use, "-h", "--help"));
        names.addAll(helpOption(use, "-V", "--version"));
      }
      return names;
    }
    names.addAll(PicocliSyntax.interpolate(reader.names(use), reader.unresolved()));
    describe(names, picocliArgument(use));
    if (values.isTrue(option, "negatable")) {
      names.addAll(PicocliSyntax.negations(names));
    }
    return names;
  }

  private static List<FoundName> helpOption(AnnotationUse command, String letter, String longName) {
    List<FoundName> names =
        List.of(
            FoundName.at(command.declaration(), letter),
            FoundName.at(command.declaration(), longName));
    names.forEach(found -> found.traits.add(NameTrait.HELP));
    return describe(names, OptionArgument.NONE);
  }

  private @Nullable OptionArgument picocliArgument(AnnotationUse use) {
    JavaExpression.Annotation option = use.annotation();
    if (values.isGiven(option, "parameterConsumer") || values.isGiven(option, "preprocessor")) {
      return null;
    } else if (values.isGiven(option, "arity")) {
      String arity = values.text(option, "arity");
      return arity == null ? null : PicocliSyntax.ofArity(arity);
    }
    return values.isTrue(option, "interactive")
        ? OptionArgument.NONE
        : PicocliSyntax.ofType(use.declaration().valueType());
  }

  List<FoundName> jcommander(AnnotationUse use) {
    JavaExpression.Annotation option = use.annotation();
    OptionArgument argument = byType(use);
    if (values.isTrue(option, "password") || values.isTrue(option, "variableArity")) {
      argument = null;
    } else if (values.isGiven(option, "arity")) {
      String arity = values.text(option, "arity");
      argument =
          arity == null
              ? null
              : arity.equals("-1")
                  ? argument
                  : arity.equals("0") ? OptionArgument.NONE : OptionArgument.REQUIRED;
    }
    return describe(reader.names(use), argument);
  }

  /** A handler can take any number of arguments, whatever the type. */
  List<FoundName> args4j(AnnotationUse use) {
    OptionArgument argument =
        switch (AnnotationValues.word(use.annotation(), "handler")) {
          case "" -> PicocliSyntax.ofType(use.declaration().valueType());
          case "BooleanOptionHandler" -> OptionArgument.NONE;
          default -> null;
        };
    return describe(reader.names(use), argument);
  }

  /** Aesh writes its names without dashes, and gives the letter an attribute of its own. */
  List<FoundName> aesh(AnnotationUse use) {
    JavaExpression.Annotation option = use.annotation();
    List<FoundName> names = new ArrayList<>();
    for (FoundName found : reader.names(use)) {
      names.add(found.respelt("--" + found.name));
    }
    List<FoundName> negations = new ArrayList<>();
    String prefix = Objects.requireNonNullElse(values.text(option, "negationPrefix"), "no-");
    for (FoundName found : values.isTrue(option, "negatable") ? names : List.<FoundName>of()) {
      negations.add(found.renamed("--" + prefix + found.name.substring(2)));
    }
    String letter = values.text(option, "shortName");
    if (letter != null && !names.isEmpty()) {
      names.add(names.get(0).respelt("-" + letter));
    }
    boolean isPlain =
        DottedNames.last(option.name()).equals("Option") && !values.isGiven(option, "parser");
    boolean mayOmit =
        values.isTrue(option, "optionalValue")
            || values.isGiven(option, "fallbackValue")
            || use.declaration().type().isBoolean();
    describe(
        names,
        "false".equals(values.text(option, "hasValue"))
            ? OptionArgument.NONE
            : !isPlain ? null : mayOmit ? OptionArgument.OPTIONAL : OptionArgument.REQUIRED);
    names.addAll(describe(negations, OptionArgument.NONE));
    return names;
  }

  private static OptionArgument byType(AnnotationUse use) {
    return use.declaration().valueType().isBoolean()
        ? OptionArgument.NONE
        : OptionArgument.REQUIRED;
  }

  private static List<FoundName> describe(
      List<FoundName> names, @Nullable OptionArgument argument) {
    for (FoundName found : names) {
      found.argument = argument;
      // Docs may give the default of the switch, or of the feature that it turns off.
      if (found.name.startsWith("--no-")) {
        names.forEach(spelling -> spelling.defaultValue = null);
      }
    }
    FoundName.spellOneThing(names);
    return names;
  }
}
