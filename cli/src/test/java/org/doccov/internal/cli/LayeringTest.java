package org.doccov.internal.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
        .layer("api")
        .definedBy("org.doccov.api")
        .layer("spi")
        .definedBy("org.doccov.spi")
        .layer("core")
        .definedBy(internal("text", "files", "run", "diff", "baseline", "report"))
        .layer("texinfo")
        .definedBy(internal("texinfo"))
        .layer("extractors")
        .definedBy(internal("extractors"))
        .layer("rules")
        .definedBy(internal("rules", "engine", "init", "schema"))
        .layer("cli")
        .definedBy(internal("cli"))
        .whereLayer("api")
        .mayNotAccessAnyLayer()
        .whereLayer("spi")
        .mayOnlyAccessLayers("api")
        .whereLayer("core")
        .mayOnlyAccessLayers("api", "spi")
        .whereLayer("texinfo")
        .mayOnlyAccessLayers("api", "spi", "core")
        .whereLayer("extractors")
        .mayOnlyAccessLayers("api", "spi", "core", "texinfo")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .check(CLASSES);
  }

  @ParameterizedTest
  @CsvSource({
    "picocli, cli",
    "org.yaml, rules.tree",
    "com.github.javaparser, extractors.java",
    "org.commonmark, extractors.markdown"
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
  void onlyProgramStartsOtherPrograms() {
    noClasses()
        .that()
        .doNotHaveSimpleName("Program")
        .should()
        .dependOnClassesThat()
        .areAssignableTo(ProcessBuilder.class)
        .check(CLASSES);
  }
}
