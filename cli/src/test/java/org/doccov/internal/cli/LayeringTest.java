package org.doccov.internal.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayeringTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(
              place ->
                  !place.contains("Test")
                      && !place.contains("test-classes")
                      && !place.contains("/testing/"))
          .importPackages("org.doccov");

  private static String[] internal(String... names) {
    return Arrays.stream(names)
        .map(name -> "org.doccov.internal." + name + "..")
        .toArray(String[]::new);
  }

  @Test
  void eachLayerUsesOnlyThoseBeneathIt() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .ensureAllClassesAreContainedInArchitecture()
        .layer("public types")
        .definedBy("org.doccov.api", "org.doccov.spi", "org.doccov.internal")
        .layer("core")
        .definedBy(internal("text", "files", "run", "diff", "facts", "baseline", "report"))
        .layer("texinfo")
        .definedBy(internal("texinfo"))
        .layer("extractors")
        .definedBy(internal("extractors"))
        .layer("rules")
        .definedBy(internal("rules", "engine", "schema"))
        .layer("Java API")
        .definedBy("org.doccov")
        .layer("init")
        .definedBy(internal("init"))
        .layer("imprimatur")
        .definedBy(internal("imprimatur"))
        .layer("cli")
        .definedBy("org.doccov.cli", "org.doccov.internal.cli..")
        .whereLayer("public types")
        .mayNotAccessAnyLayer()
        .whereLayer("core")
        .mayOnlyAccessLayers("public types")
        .whereLayer("texinfo")
        .mayOnlyAccessLayers("public types", "core")
        .whereLayer("extractors")
        .mayOnlyAccessLayers("public types", "core", "texinfo")
        .whereLayer("rules")
        .mayOnlyAccessLayers("public types", "core", "extractors")
        .whereLayer("Java API")
        .mayOnlyAccessLayers("public types", "core", "rules")
        .whereLayer("init")
        .mayOnlyAccessLayers("public types", "core", "extractors", "rules")
        .whereLayer("imprimatur")
        .mayOnlyBeAccessedByLayers("cli")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .check(CLASSES);
  }

  @Test
  void theEngineAndInitKnowExtractorsOnlyThroughTheRegistry() {
    noClasses()
        .that()
        .resideInAnyPackage(internal("rules", "engine", "schema", "init"))
        .should()
        // Init searches many times, so it keeps the indexes of the search, which knows no format.
        .dependOnClassesThat(
            JavaClass.Predicates.resideInAnyPackage(
                    internal("extractors.code", "extractors.docs", "extractors.text"))
                .and(
                    JavaClass.Predicates.resideOutsideOfPackages(
                        internal("extractors.text.search"))))
        .check(CLASSES);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "extractors.code.java.(*)..",
        "extractors.code.c.(*)..",
        "extractors.docs.(*)..",
        "report.(*).."
      })
  void neighbouringPackagesFormNoCycle(String slices) {
    slices().matching("org.doccov.internal." + slices).should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void noClassNameIsUsedTwice() {
    assertThat(
            CLASSES.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @CsvSource({
    "picocli, cli",
    "org.yaml, rules.tree",
    "com.github.javaparser, extractors.code.java.scan",
    "org.commonmark, extractors.docs.markdown",
    "org.treesitter, extractors.code.treesitter"
  })
  void aLibraryIsKnownToOnePackage(String library, String owner) {
    noClasses()
        .that()
        .resideOutsideOfPackages(internal(owner))
        .should()
        .dependOnClassesThat(resideInAPackage(library + ".."))
        .check(CLASSES);
  }

  @Test
  void onlySubprocessStartsOtherPrograms() {
    noClasses()
        .that()
        .doNotHaveSimpleName("Subprocess")
        .should()
        .dependOnClassesThat()
        .areAssignableTo(ProcessBuilder.class)
        .check(CLASSES);
  }
}
