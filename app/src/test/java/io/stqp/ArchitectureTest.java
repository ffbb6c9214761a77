package io.stqp;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import io.stqp.engine.Engine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

  /** A package's API and its hidden code may know each other. */
  @Test
  void packagesHaveNoCycles() {
    slices().assignedFrom(new ByApiPackage()).should().beFreeOfCycles().check(PRODUCT);
    slices().matching("io.stqp.(*).internal.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @ParameterizedTest
  @CsvSource({
    "engine, plugin plan run",
    "scenario, yaml form keys",
    "format, text matrix",
    "format, text series"
  })
  void hiddenLayersKnowOnlyThoseBeforeThem(String api, String layers) {
    List<String> order =
        Stream.of(layers.split(" "))
            .map(layer -> "io.stqp." + api + ".internal." + layer + "..")
            .toList();
    for (int k = 0; k < order.size(); k++) {
      noClasses()
          .that()
          .resideInAPackage(order.get(k))
          .should()
          .dependOnClassesThat(
              resideInAnyPackage(order.subList(k + 1, order.size()).toArray(String[]::new)))
          .check(PRODUCT);
    }
  }

  @Test
  void apiPackagesHoldTheApiAndNothingElse() {
    classes()
        .that(resideInAnyPackage("io.stqp.engine", "io.stqp.scenario", "io.stqp.format"))
        .and(describe("are top-level", type -> type.isTopLevelClass() && !isInfo(type)))
        .should()
        .bePublic()
        .check(PRODUCT);
  }

  @Test
  void onlyTheEngineKnowsItsInsides() {
    noClasses()
        .that()
        .resideOutsideOfPackage("io.stqp.engine..")
        .should()
        .dependOnClassesThat(resideInAnyPackage("io.stqp.engine.internal.."))
        .check(PRODUCT);
  }

  @Test
  void publicSignaturesShowNoHiddenType() {
    List<String> leaks = new ArrayList<>();
    for (JavaClass type : PRODUCT) {
      for (JavaMember member : isPromised(type) ? type.getMembers() : Set.<JavaMember>of()) {
        if (member.getModifiers().contains(JavaModifier.PUBLIC)
            && member.getAllInvolvedRawTypes().stream()
                .anyMatch(used -> OURS.test(used) && !isPromised(used))) {
          leaks.add(member.getFullName());
        }
      }
    }
    assertThat(leaks).isEmpty();
  }

  @Test
  void noTwoHiddenClassesShareAName() {
    Map<String, List<String>> byName =
        PRODUCT.stream()
            .filter(type -> type.isTopLevelClass() && !isInfo(type) && !isPromised(type))
            .collect(
                Collectors.groupingBy(
                    JavaClass::getSimpleName,
                    Collectors.mapping(JavaClass::getName, Collectors.toList())));
    assertThat(byName.values()).filteredOn(names -> names.size() > 1).isEmpty();
  }

  @Test
  void coreNamesNoPluginOfAnotherModule() throws IOException {
    List<String> foreign;
    try (Engine engine = Engine.create()) {
      foreign =
          engine.plugins().stream()
              .filter(installed -> !CORE.test(PRODUCT.get(installed.plugin().getClass())))
              .map(installed -> '"' + installed.name() + '"')
              .toList();
    }
    assertThat(foreign).contains("\"box\"");
    try (Stream<Path> files = Files.walk(Path.of("../core/src/main/java"))) {
      for (Path source : files.filter(Files::isRegularFile).toList()) {
        assertThat(Files.readString(source)).as("%s", source).doesNotContain(foreign);
      }
    }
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

  /** See "What is promised" in the guide to embedding. */
  private static boolean isPromised(JavaClass type) {
    return type.getModifiers().contains(JavaModifier.PUBLIC)
        && !type.getPackageName().matches(".*\\.(internal|cli)\\b.*")
        && PLUGIN_MODULES.stream().noneMatch(module -> inModule(module).test(type))
        && type.getEnclosingClass().map(ArchitectureTest::isPromised).orElse(true);
  }

  private static boolean isInfo(JavaClass type) {
    return type.getSimpleName().endsWith("-info");
  }

  /**
   * Counts the hidden code of a package as part of it, except in the solvers, which are all hidden.
   */
  private static final class ByApiPackage implements SliceAssignment {
    @Override
    public SliceIdentifier getIdentifierOf(JavaClass type) {
      String name = type.getPackageName();
      if (!OURS.test(type)) {
        return SliceIdentifier.ignore();
      }
      return SliceIdentifier.of(
          name.startsWith("io.stqp.solvers") ? name : name.replaceFirst("\\.internal\\b.*", ""));
    }

    @Override
    public String getDescription() {
      return "API packages";
    }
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
