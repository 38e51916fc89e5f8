package org.shopwright.architecture;

import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.xtext.validation.Check;
import org.eclipse.xtext.validation.ComposedChecks;
import org.junit.jupiter.api.Test;
import org.shopwright.language.validation.PaperConstraint;
import org.shopwright.language.validation.ShopValidator;

class ArchitectureTest {

  @Test
  void packagesHaveNoCycles() {
    // EMF generates the model's interfaces and their implementations as one knot.
    String model = "org\\.shopwright\\.language\\.shop\\..*";
    slices()
        .matching("org.shopwright.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(nameMatching(model), nameMatching(model))
        .check(Product.CLASSES);
  }

  @Test
  void dataRunsOneWay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("engine")
        .definedBy("org.shopwright.engine..")
        .layer("exact")
        .definedBy("org.shopwright.exact..")
        .layer("report")
        .definedBy("org.shopwright.report..")
        .layer("language")
        .definedBy("org.shopwright.language..")
        .layer("importers")
        .definedBy("org.shopwright.importers..")
        .layer("ide")
        .definedBy("org.shopwright.ide..")
        .layer("cli")
        .definedBy("org.shopwright.cli..")
        .layer("ui")
        .definedBy("org.shopwright.ui..")
        .ensureAllClassesAreContainedInArchitecture()
        .whereLayer("engine")
        .mayNotAccessAnyLayer()
        .whereLayer("exact")
        .mayOnlyAccessLayers("engine")
        .whereLayer("exact")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("report")
        .mayOnlyAccessLayers("engine")
        .whereLayer("language")
        .mayOnlyAccessLayers("engine", "report")
        .whereLayer("importers")
        .mayOnlyBeAccessedByLayers("cli", "ui")
        .whereLayer("ide")
        .mayOnlyBeAccessedByLayers("cli", "ui")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("ui")
        .mayNotBeAccessedByAnyLayer()
        .check(Product.CLASSES);
  }

  @Test
  void engineNeedsOnlyTheJdk() {
    classes()
        .that()
        .resideInAPackage("org.shopwright.engine..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("org.shopwright.engine..", "java..", "org.jspecify.annotations")
        .check(Product.CLASSES);
  }

  @Test
  void engineInternalsStayInTheEngine() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.shopwright.engine..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.shopwright.engine.internal..")
        .check(Product.CLASSES);
  }

  @Test
  void checkerSharesNoCodeWithTheSolvers() {
    noClasses()
        .that()
        .resideInAPackage("..engine.internal.check..")
        .should()
        .transitivelyDependOnClassesThat()
        .resideInAnyPackage(
            "..internal.timing..",
            "..internal.search..",
            "..internal.paper..",
            "..internal.serial..")
        .check(Product.CLASSES);
  }

  @Test
  void onlyTheWorkbenchKnowsEclipse() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.shopwright.ui..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.eclipse.swt..", "org.eclipse.jface..", "org.eclipse.ui..", "org.eclipse.core..")
        .check(Product.CLASSES);
  }

  @Test
  void everyPackageDeclaresItsNullness() throws IOException {
    var packages =
        Checkout.files("bundles", "*/src/**.java").stream()
            .map(Path::getParent)
            .distinct()
            .toList();
    assertThat(packages)
        .isNotEmpty()
        .allSatisfy(
            folder ->
                assertThat(folder.resolve("package-info.java")).content().contains("@NullMarked"));
  }

  @Test
  void everyValidatorIsComposed() {
    Stream<String> withChecks =
        Product.CLASSES.stream()
            .filter(
                type ->
                    type.getMethods().stream()
                        .anyMatch(method -> method.isAnnotatedWith(Check.class)))
            .map(JavaClass::getName);
    assertThat(withChecks)
        .containsExactlyInAnyOrderElementsOf(
            Arrays.stream(ShopValidator.class.getAnnotation(ComposedChecks.class).validators())
                .map(Class::getName)
                .toList());
  }

  @Test
  void eachOfThePapersConstraintsHasACheck() {
    IntStream numbers =
        Product.CLASSES.stream()
            .flatMap(type -> type.getMethods().stream())
            .filter(
                method ->
                    method.isAnnotatedWith(Check.class)
                        && method.isAnnotatedWith(PaperConstraint.class))
            .flatMapToInt(
                method -> Arrays.stream(method.getAnnotationOfType(PaperConstraint.class).value()));
    assertThat(numbers).containsOnly(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11);
  }
}
