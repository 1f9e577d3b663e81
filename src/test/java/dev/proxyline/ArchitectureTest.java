package dev.proxyline;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import com.tngtech.archunit.lang.ArchRule;
import dev.proxyline.number.Rational;
import dev.proxyline.plane.PlaneVerifier;

@AnalyzeClasses(packages = "dev.proxyline", importOptions = ImportOption.DoNotIncludeTests.class)
class ArchitectureTest {

    /** Among much else, this keeps the verifier free of the code that it checks. */
    @ArchTest
    static final ArchRule REQUESTS_FLOW_ONE_WAY = layeredArchitecture()
            .consideringOnlyDependenciesInLayers()
            .layer("web")
            .definedBy("dev.proxyline.web..")
            .layer("service")
            .definedBy("dev.proxyline.service..")
            .layer("core")
            .definedBy("dev.proxyline.core..")
            .layer("solver")
            .definedBy("dev.proxyline.solver..")
            .layer("bounds")
            .definedBy("dev.proxyline.bounds..")
            .layer("verify")
            .definedBy("dev.proxyline.verify..")
            .layer("election")
            .definedBy("dev.proxyline.election..")
            .layer("plane")
            .definedBy("dev.proxyline.plane..")
            .layer("table")
            .definedBy("dev.proxyline.table..")
            .layer("model")
            .definedBy("dev.proxyline.model..")
            .layer("number")
            .definedBy("dev.proxyline.number..")
            .whereLayer("web")
            .mayNotBeAccessedByAnyLayer()
            .whereLayer("service")
            .mayOnlyBeAccessedByLayers("web")
            .whereLayer("core")
            .mayOnlyBeAccessedByLayers("web", "service")
            .whereLayer("solver")
            .mayOnlyAccessLayers("model", "number")
            .whereLayer("bounds")
            .mayOnlyAccessLayers("model", "number")
            .whereLayer("verify")
            .mayOnlyAccessLayers("model", "number")
            .whereLayer("election")
            .mayOnlyAccessLayers("model", "number")
            .whereLayer("plane")
            .mayOnlyAccessLayers("model", "number")
            .whereLayer("table")
            .mayOnlyAccessLayers("model", "number")
            .whereLayer("model")
            .mayOnlyAccessLayers("number")
            .whereLayer("number")
            .mayNotAccessAnyLayer();

    @ArchTest
    static final ArchRule ONLY_WEB_AND_SERVICE_KNOW_SPRING = noClasses()
            .that()
            .resideOutsideOfPackages("dev.proxyline", "dev.proxyline.web..", "dev.proxyline.service..")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage("org.springframework..", "jakarta..");

    /** The plane's searches have a geometry of their own, so that no fault can hide in both a search and its check. */
    @ArchTest
    static final ArchRule THE_PLANES_SEARCHES_USE_NOTHING_OF_ITS_VERIFIER = noClasses()
            .that()
            .resideInAPackage("dev.proxyline.plane.search..")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage("dev.proxyline.plane", "dev.proxyline.plane.geometry..");

    @ArchTest
    static final ArchRule THE_PLANES_VERIFIER_USES_NOTHING_OF_ITS_SEARCHES = noClasses()
            .that()
            .resideInAPackage("dev.proxyline.plane.geometry..")
            .or()
            .belongToAnyOf(PlaneVerifier.class)
            .should()
            .transitivelyDependOnClassesThat()
            .resideInAPackage("dev.proxyline.plane.search..");

    @ArchTest
    static final ArchRule THE_PLANES_INNER_PACKAGES_STAY_INSIDE = noClasses()
            .that()
            .resideOutsideOfPackage("dev.proxyline.plane..")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage("dev.proxyline.plane.geometry..", "dev.proxyline.plane.search..");

    /** So the optimiser can be exchanged in one place. */
    @ArchTest
    static final ArchRule ONE_CLASS_KNOWS_THE_OPTIMISER = noClasses()
            .that()
            .haveNameNotMatching("dev.proxyline.plane.search.SatSolver(\\$.*)?")
            .should()
            .dependOnClassesThat()
            .resideInAPackage("org.sat4j..");

    @ArchTest
    static final ArchRule TABLES_ARE_READ_AND_THEN_EXTRACTED =
            slices().matching("dev.proxyline.table.(**)").should().beFreeOfCycles();

    /** Besides the web layer, the reader of tables in JSON has a streaming parser. */
    @ArchTest
    static final ArchRule ONLY_WEB_KNOWS_JSON = noClasses()
            .that()
            .resideOutsideOfPackages("dev.proxyline.web..", "dev.proxyline.table.read.text")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage("tools.jackson..", "com.fasterxml.jackson..", "io.swagger..");

    @ArchTest
    static final ArchRule ONLY_WEB_APPROXIMATES = noClasses()
            .that()
            .resideOutsideOfPackage("dev.proxyline.web..")
            .should()
            .callMethod(Rational.class, "approximate");

    @ArchTest
    static final ArchRule ONLY_WEB_HOLDS_FLOATING_POINT = noFields()
            .that()
            .areDeclaredInClassesThat()
            .resideOutsideOfPackage("dev.proxyline.web..")
            .should()
            .haveRawType(double.class)
            .orShould()
            .haveRawType(float.class);
}
