package org.nrsched.dist;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.nrsched.core.testing.Program;

/** Holds the shape that docs/architecture.md describes. */
class ArchitectureTest {
  private static final List<String> MODULES =
      List.of("core", "optimal", "radio", "sim", "input", "study", "report", "cli", "spark");
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importPaths(
              MODULES.stream()
                  .map(module -> Program.ROOT.resolve(module + "/target/classes"))
                  .toList());

  @Test
  void modulesDependInOneDirection() {
    var rule = layeredArchitecture().consideringOnlyDependenciesInLayers();
    for (String module : MODULES) {
      rule = rule.layer(module).definedBy("org.nrsched." + module + "..");
    }
    rule.whereLayer("core")
        .mayNotAccessAnyLayer()
        .whereLayer("optimal")
        .mayOnlyAccessLayers("core")
        .whereLayer("radio")
        .mayOnlyAccessLayers("core")
        .whereLayer("sim")
        .mayOnlyAccessLayers("core", "radio")
        .whereLayer("input")
        .mayOnlyAccessLayers("core", "radio", "sim")
        .whereLayer("study")
        .mayOnlyAccessLayers("core", "radio", "sim", "input")
        .whereLayer("report")
        .mayOnlyAccessLayers("core", "radio", "sim", "input", "study")
        .whereLayer("cli")
        .mayOnlyAccessLayers("core", "sim", "input", "study", "report")
        .whereLayer("spark")
        .mayOnlyAccessLayers("core", "sim", "input", "study", "cli")
        .ensureAllClassesAreContainedInArchitecture()
        .check(PRODUCT);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.nrsched.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void coreNeedsOnlyTheJdk() {
    classes()
        .that()
        .resideInAPackage("org.nrsched.core..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("org.nrsched.core..", "java..", "org.jspecify..")
        .check(PRODUCT);
  }

  @Test
  void sparkUsesTheCommandLineOnlyToStart() {
    noClasses()
        .that()
        .resideInAPackage("org.nrsched.spark..")
        .and()
        .doNotHaveSimpleName("SparkMain")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.nrsched.cli..")
        .check(PRODUCT);
  }

  @Test
  void theApiOfStudyShowsNothingOfItsInside() {
    assertThat(
            PRODUCT.getPackage("org.nrsched.study").getClasses().stream()
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(type -> type.getCodeUnits().stream())
                .filter(method -> method.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(method -> method.getAllInvolvedRawTypes().stream())
                .map(JavaClass::getPackageName)
                .filter(name -> name.startsWith("org.nrsched")))
        .containsOnly("org.nrsched.core", "org.nrsched.study");
  }
}
