package io.stqp;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("io.stqp");
  private static final DescribedPredicate<JavaClass> OURS = resideInAnyPackage("io.stqp..");
  private static final DescribedPredicate<JavaClass> CORE = inModule("core");
  private static final List<String> PLUGIN_MODULES =
      List.of("models-goe", "models-wishart", "solvers", "robust");

  @Test
  void coreKnowsNothingOfOtherModulesFrameworksOrFiles() {
    noClasses()
        .that(CORE)
        .should()
        .dependOnClassesThat(
            OURS.and(not(CORE))
                .or(resideInAnyPackage("com.google..", "com.fasterxml..", "java.nio.file.."))
                .or(describe("do I/O", type -> type.getName().matches("java.io.(File|Print).*"))))
        .check(PRODUCT);
  }

  @Test
  void pluginModulesAndTheAppMeetInCoreAlone() {
    for (String name : PLUGIN_MODULES) {
      DescribedPredicate<JavaClass> module = inModule(name);
      noClasses()
          .that(module)
          .should()
          .dependOnClassesThat(OURS.and(not(CORE)).and(not(module)))
          .check(PRODUCT);
      noClasses().that(not(module)).should().dependOnClassesThat(module).check(PRODUCT);
    }
  }

  @Test
  void theSpiDoesNotShowOtherLibraries() {
    classes()
        .that(CORE)
        .and()
        .areInterfaces()
        .should()
        .onlyDependOnClassesThat(resideInAnyPackage("io.stqp..", "java..", "org.jspecify.."))
        .check(PRODUCT);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("io.stqp.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void whatEmbeddersUseNeedsNeitherTheCommandLineNorTheReport() {
    noClasses()
        .that()
        .resideOutsideOfPackages("io.stqp.cli..", "io.stqp.report..")
        .should()
        .dependOnClassesThat(resideInAnyPackage("io.stqp.cli..", "io.stqp.report..", "picocli.."))
        .check(PRODUCT);
  }

  @Test
  void onlyTheCommandLinePrintsOrExits() {
    noClasses()
        .that()
        .resideOutsideOfPackage("io.stqp.cli..")
        .should(ACCESS_STANDARD_STREAMS)
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(PRODUCT);
  }

  @Test
  void thereIsNoStaticVariable() {
    fields()
        .that()
        .areStatic()
        .and()
        .doNotHaveModifier(JavaModifier.SYNTHETIC)
        .should()
        .beFinal()
        .check(PRODUCT);
  }

  /** A module's classes come from its target folder or from its jar. */
  private static DescribedPredicate<JavaClass> inModule(String name) {
    String place = ".*/(" + name + "/target/|stqp-" + name + "-[^/]*\\.jar).*";
    return describe(
        "are in " + name,
        type ->
            type.getBaseComponentType()
                .getSource()
                .map(source -> source.getUri().toString().matches(place))
                .orElse(false));
  }
}
