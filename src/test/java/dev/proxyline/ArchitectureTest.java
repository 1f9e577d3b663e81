package dev.proxyline;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import com.tngtech.archunit.lang.ArchRule;
import dev.proxyline.number.Rational;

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

    @ArchTest
    static final ArchRule ONLY_WEB_KNOWS_JSON = noClasses()
            .that()
            .resideOutsideOfPackage("dev.proxyline.web..")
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
