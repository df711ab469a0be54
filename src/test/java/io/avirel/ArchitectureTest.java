package io.avirel;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import jakarta.persistence.Entity;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** A package may import only those before it. */
  private static final List<String> ORDER =
      List.of(
          "calc",
          "text",
          "mef",
          "database",
          "web",
          "audit",
          "mail",
          "jobs",
          "accounts",
          "backup",
          "fleet",
          "systems",
          "surveys",
          "records",
          "imports",
          "field",
          "classification",
          "adoption",
          "analyses",
          "planning",
          "trees",
          "reports",
          "calculator",
          "demo");

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("io.avirel");

  @Test
  void importsRunOneWay() {
    String[] packages =
        ORDER.stream().map(name -> "io.avirel." + name + "..").toArray(String[]::new);
    classes()
        .that()
        .resideOutsideOfPackage("io.avirel")
        .should()
        .resideInAnyPackage(packages)
        .check(PRODUCT);
    for (int index = 0; index < packages.length - 1; index++) {
      noClasses()
          .that()
          .resideInAPackage(packages[index])
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(Arrays.copyOfRange(packages, index + 1, packages.length))
          .check(PRODUCT);
    }
  }

  @Test
  void theMathematicsKnowsNoFrameworkAndNoIo() {
    classes()
        .that()
        .resideInAPackage("io.avirel.calc..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "io.avirel.calc..",
            "java.lang..",
            "java.util..",
            "java.math",
            "org.apache.commons.math3..",
            "org.jspecify..")
        .check(PRODUCT);
    slices().matching("io.avirel.calc.(*)..").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void entitiesStayInTheirPackage() {
    classes().that().areAnnotatedWith(Entity.class).should().bePackagePrivate().check(PRODUCT);
  }
}
