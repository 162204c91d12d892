package org.doccov.internal.extractors.code.java.items;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.doccov.internal.extractors.code.java.constants.JavaAnalysis;
import org.doccov.internal.extractors.code.java.model.AnnotationUse;
import org.doccov.internal.extractors.code.java.model.DottedNames;
import org.doccov.internal.extractors.code.java.model.JavaDeclaration;
import org.doccov.internal.extractors.code.java.model.JavaExpression;
import org.doccov.internal.extractors.code.java.model.JavaFile;
import org.doccov.internal.extractors.code.java.model.MethodCall;
import org.doccov.internal.text.Spelling;
import org.doccov.spi.Key;
import org.doccov.spi.Options;
import org.doccov.spi.Regex;

/** Says how far a Java source got when it yields nothing. */
public final class EmptySourceReasons {
  /** Enough to show the pattern on one line. */
  private static final int EXAMPLES = 3;

  private EmptySourceReasons() {}

  public static String ofDeclarations(Options options, JavaAnalysis analysis) {
    List<String> annotations = JavaKeys.annotations(options);
    Set<String> inFiles = new TreeSet<>();
    List<AnnotationUse> uses = new ArrayList<>();
    Set<String> namesakes = new TreeSet<>();
    for (JavaFile file : analysis.project().files()) {
      inFiles.addAll(file.annotationNames);
      for (JavaDeclaration declaration : file.declarations) {
        for (JavaExpression.Annotation annotation : declaration.annotations) {
          AnnotationUse use = new AnnotationUse(declaration, annotation);
          if (annotations.stream().anyMatch(use::is)) {
            uses.add(use);
          } else if (annotations.stream()
              .anyMatch(
                  name -> DottedNames.last(name).equals(DottedNames.last(annotation.name())))) {
            namesakes.add(file.importedName(annotation.name()));
          }
        }
      }
    }
    if (annotations.isEmpty()) {
      return JavaKeys.yieldsValues(options)
          ? "no constant that fits" + keys(options) + " has a value that is known"
          : "no declaration fits" + keys(options);
    }
    String wanted = DottedNames.last(annotations.get(0));
    if (uses.isEmpty()) {
      return namesakes.isEmpty()
          ? "no declaration carries @" + wanted + Spelling.didYouMean(wanted, inFiles)
          : "the files use " + examples(namesakes) + ", not '" + annotations.get(0) + "'";
    }
    return "@"
        + DottedNames.last(uses.get(0).annotation().name())
        + " was found at "
        + uses.get(0).where()
        + ", but "
        + whyNoNames(options, uses);
  }

  private static String whyNoNames(Options options, List<AnnotationUse> uses) {
    Set<String> given = new TreeSet<>();
    for (AnnotationUse use : uses) {
      given.addAll(use.annotation().attributes().keySet());
    }
    List<String> attributes = options.get(JavaKeys.ATTRIBUTE);
    if (options.has(JavaKeys.BINDING)) {
      return "the binding '" + options.get(JavaKeys.BINDING) + "' makes no item of it";
    } else if (!attributes.isEmpty() && Collections.disjoint(attributes, given)) {
      return "it never gives '"
          + attributes.get(0)
          + "'"
          + (given.isEmpty() ? "" : ", only " + examples(given));
    }
    return "no use of it fits" + keys(options);
  }

  /** The keys that narrow the source. */
  private static String keys(Options options) {
    StringJoiner given = new StringJoiner("', '", " '", "'").setEmptyValue(" the keys");
    for (Key<?> key :
        List.of(
            JavaKeys.KINDS,
            JavaKeys.VISIBILITY,
            JavaKeys.NAME,
            JavaKeys.TYPE,
            SharedJavaKeys.WITHIN,
            JavaKeys.WHEN,
            JavaKeys.UNLESS,
            SharedJavaKeys.PATTERN)) {
      if (options.has(key)) {
        given.add(key.name());
      }
    }
    boolean publicOnly = !options.has(JavaKeys.VISIBILITY) && !options.has(JavaKeys.ANNOTATION);
    return given
        + (publicOnly ? " (without 'visibility', only public ones in public types count)" : "");
  }

  /** Takes the calls that were parsed. */
  public static String ofCalls(Options options, JavaAnalysis analysis, List<MethodCall> parsed) {
    JavaCallFilter filter = new JavaCallFilter(options, analysis.resolver());
    Regex method = options.find(JavaCallKeys.METHOD);
    List<MethodCall> calls = parsed.stream().filter(filter::hasWantedMethod).toList();
    if (calls.isEmpty()) {
      return method == null
          ? "the files compare no strings"
          : "the files have no call of '" + method + "'";
    }
    List<MethodCall> inPlace = calls.stream().filter(filter::isWithin).toList();
    List<MethodCall> received = inPlace.stream().filter(filter::hasWantedReceiver).toList();
    MethodCall first =
        (!received.isEmpty() ? received : !inPlace.isEmpty() ? inPlace : calls).get(0);
    String found =
        (method == null ? "a comparison" : "a call of " + first.method() + "()")
            + " was found at "
            + first.file().at(first.line())
            + ", but ";
    if (inPlace.isEmpty()) {
      return found + "it is within '" + first.member().name + "', which 'within' does not match";
    } else if (received.isEmpty()) {
      Set<String> receivers = new TreeSet<>();
      inPlace.forEach(call -> receivers.addAll(filter.receivers(call)));
      return found
          + (method == null ? "'compared'" : "'receiver'")
          + " does not match"
          + (receivers.isEmpty() ? "" : " " + examples(receivers));
    } else if (received.stream().noneMatch(filter::hasWantedArguments)) {
      return found + "its number of arguments is " + first.arguments().size();
    }
    return found
        + (options.has(JavaCallKeys.BINDING)
            ? "the binding '" + options.get(JavaCallKeys.BINDING) + "' makes no item of it"
            : "it has no constant string that fits the keys");
  }

  private static String examples(Set<String> names) {
    return names.stream().limit(EXAMPLES).collect(Collectors.joining("', '", "'", "'"));
  }
}
