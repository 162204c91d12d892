package org.doccov.internal.extractors.code.java.items;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.doccov.internal.extractors.code.java.constants.JavaAnalysis;
import org.doccov.internal.extractors.code.java.constants.UnresolvedValues;
import org.doccov.internal.extractors.code.java.model.AnnotationUse;
import org.doccov.internal.extractors.code.java.model.DeclarationKind;
import org.doccov.internal.extractors.code.java.model.DottedNames;
import org.doccov.internal.extractors.code.java.model.JavaDeclaration;
import org.doccov.internal.extractors.code.java.model.JavaFile;
import org.doccov.internal.text.Spelling;
import org.doccov.spi.Key;
import org.doccov.spi.Options;

/** Warns of what may hide declarations from a {@code java} source. */
final class DeclarationGaps {
  /**
   * A slip of the keyboard changes a letter or two. Real annotations such as JsonGetter and
   * JsonFilter differ by three.
   */
  private static final int MAX_TYPOS = 2;

  private final Options options;
  private final List<String> annotations;
  private final JavaAnalysis analysis;
  private final UnresolvedValues unresolved;

  DeclarationGaps(Options options, JavaAnalysis analysis, UnresolvedValues unresolved) {
    this.options = options;
    this.annotations = JavaKeys.annotations(options);
    this.analysis = analysis;
    this.unresolved = unresolved;
  }

  /**
   * With one wrong name the source yields nothing, and says so. Among several, it would pass
   * unseen.
   */
  void reportMisspeltNames(List<AnnotationUse> uses) {
    if (annotations.size() > 1 && !uses.isEmpty()) {
      Set<String> simpleNames = new TreeSet<>();
      Set<String> fullNames = new TreeSet<>();
      for (JavaFile file : analysis.project().files()) {
        simpleNames.addAll(file.annotationNames);
        for (String name : file.annotationNames) {
          fullNames.add(file.importedName(name));
        }
      }
      List<String> wanted = annotations.stream().map(DottedNames::last).toList();
      for (String annotation : annotations) {
        if (uses.stream().noneMatch(use -> use.is(annotation))) {
          boolean hasRightName = simpleNames.contains(DottedNames.last(annotation));
          reportIfMisspelt(
              JavaKeys.ANNOTATION,
              hasRightName ? annotation : DottedNames.last(annotation),
              hasRightName ? fullNames : simpleNames,
              hasRightName ? annotations : wanted);
        }
      }
    }
    List<String> attributes = options.get(JavaKeys.ATTRIBUTE);
    Set<String> given = new TreeSet<>();
    for (AnnotationUse use : attributes.size() > 1 ? uses : List.<AnnotationUse>of()) {
      given.addAll(use.annotation().attributes().keySet());
    }
    for (String attribute : attributes) {
      reportIfMisspelt(JavaKeys.ATTRIBUTE, attribute, given, attributes);
    }
  }

  private void reportIfMisspelt(Key<?> key, String name, Set<String> inFiles, List<String> wanted) {
    for (String other : inFiles.contains(name) ? Set.<String>of() : inFiles) {
      // An annotation's plural is its container, or another annotation of the library.
      boolean isPlural = key.name().equals("annotation") && other.equals(name + "s");
      // Two added letters make another word, as in JsonSerialize and JsonDeserialize.
      boolean isOtherWord = Math.abs(name.length() - other.length()) > 1;
      if (!wanted.contains(other)
          && !isPlural
          && !isOtherWord
          && Spelling.distance(name, other) <= Math.min(MAX_TYPOS, name.length() / 4)) {
        unresolved.reportInRules(
            options.where(key),
            "no file has the " + key.name() + " '" + name + "', but one has '" + other + "'",
            "correct the name");
        return;
      }
    }
  }

  /**
   * A library may treat the members that carry a project's own annotation as if they carried the
   * wanted one.
   */
  void reportMetaAnnotations(List<AnnotationUse> uses) {
    // Where ordinary types carry it too, an annotation type is an item like them.
    if (!options.get(JavaKeys.ATTRIBUTE).isEmpty()
        || uses.stream()
            .anyMatch(
                use ->
                    use.declaration().kind == DeclarationKind.TYPE
                        && !use.declaration().isAnnotationType)) {
      return;
    }
    for (AnnotationUse use : uses) {
      JavaDeclaration type = use.declaration();
      if (type.isAnnotationType
          && annotations.stream().noneMatch(name -> DottedNames.last(name).equals(type.name))
          && analysis.project().files().stream()
              .anyMatch(file -> file.annotationNames.contains(type.name))) {
        unresolved.report(
            type,
            "what carries @"
                + type.name
                + " is not checked, though @"
                + type.name
                + " carries @"
                + use.annotation().name(),
            "add it to 'annotation'");
      }
    }
  }

  void reportGeneratedMembers() {
    for (JavaFile file : analysis.project().files()) {
      if (file.lombokImportLine > 0 && !file.isExempt(file.lombokImportLine)) {
        unresolved.report(
            file.at(file.lombokImportLine),
            "the methods and constructors that Lombok writes here are not checked",
            "list the output of delombok in 'files'");
      }
    }
  }
}
