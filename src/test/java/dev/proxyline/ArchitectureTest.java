package dev.proxyline;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import com.tngtech.archunit.lang.ArchRule;
import dev.proxyline.internal.number.Coordinates;
import dev.proxyline.internal.plane.PlaneVerifier;
import dev.proxyline.model.Candidates;
import dev.proxyline.model.Places;
import dev.proxyline.model.Setup;
import dev.proxyline.number.Rational;
import java.lang.reflect.Executable;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@AnalyzeClasses(packages = "dev.proxyline", importOptions = ImportOption.DoNotIncludeTests.class)
class ArchitectureTest {

    private static final String ROOT = "dev.proxyline";

    /**
     * Each package, with those that it may call besides {@code model} and {@code number}. A package that is missing here fails
     * the test. Among much else, this keeps geometry out of {@code choice}, and each verifier free of the code that it checks.
     */
    private static final Map<String, Set<String>> FLOORS = Map.ofEntries(
            floor("", "web service"),
            floor(
                    "web",
                    "service core table line.search line.bounds line.verify verify election plane survey survey.search"),
            floor(
                    "service",
                    "core table line.search line.bounds line.verify verify election plane survey survey.search"),
            floor(
                    "core",
                    "line.search line.bounds line.verify verify election plane survey survey.search survey.verify choice choice.median choice.median.problem"),
            floor("table", ""),
            floor("line.search", ""),
            floor("line.bounds", ""),
            floor("line.verify", "verify"),
            floor("verify", ""),
            floor("election", ""),
            floor("plane", "plane.verify plane.search choice"),
            floor("plane.verify", ""),
            floor("plane.search", "choice choice.sat"),
            floor("survey", ""),
            floor("survey.search", "survey choice choice.median choice.median.problem choice.median.quota"),
            floor("survey.verify", "survey"),
            floor(
                    "choice.median",
                    "choice choice.median.problem choice.median.quota choice.median.swap choice.median.bound"),
            floor("choice.median.bound", "choice choice.median.problem choice.median.swap"),
            floor("choice.median.swap", "choice choice.median.problem"),
            floor("choice.median.quota", "choice.median.problem"),
            floor("choice.median.problem", ""),
            floor("choice", "choice.sat"),
            floor("choice.sat", ""),
            floor("model", ""),
            floor("number", ""));

    /** Floating point may guide these searches, whose results are checked exactly. The web layer shows it. */
    private static final String[] MAY_APPROXIMATE = {
        "dev.proxyline.server.web..", "dev.proxyline.internal.choice.median..", "dev.proxyline.internal.survey.search"
    };

    private static Map.Entry<String, Set<String>> floor(String name, String mayCall) {
        return Map.entry(name, Set.of(mayCall.isEmpty() ? new String[0] : mayCall.split(" ")));
    }

    /**
     * The packages within {@code web} and within {@code table} share a floor. So does each of {@code model}, {@code number} and {@code plane} with
     * its namesake under {@code internal}, and {@code answer} with {@code core}.
     */
    private static String floorOf(String packageName) {
        return packageName
                .replaceFirst(ROOT + "\\.?(internal\\.|server\\.)?", "")
                .replaceFirst("^answer$", "core")
                .replaceFirst("^(web|table)\\..*", "$1");
    }

    private static boolean mayCall(String from, String to) {
        return FLOORS.containsKey(from)
                && (from.equals(to)
                        || FLOORS.get(from).contains(to)
                        || (!from.equals("number") && Set.of("model", "number").contains(to)));
    }

    @ArchTest
    static void everyPackageHasAFloor(JavaClasses classes) {
        assertThat(classes.stream().map(type -> floorOf(type.getPackageName())).distinct())
                .isSubsetOf(FLOORS.keySet());
    }

    @ArchTest
    static void callsGoOneWay(JavaClasses classes) {
        assertThat(classes.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(call -> call.getTargetClass().getPackageName().startsWith(ROOT))
                        .filter(call -> !mayCall(
                                floorOf(call.getOriginClass().getPackageName()),
                                floorOf(call.getTargetClass().getPackageName())))
                        .map(Dependency::getDescription))
                .isEmpty();
    }

    /** The Javadoc shows the packages outside {@code internal} and {@code server}, so nothing in it may lead to a type that it lacks. */
    @ArchTest
    static void whatUsersSeeNamesNothingInternal(JavaClasses classes) {
        Stream<JavaClass> shown = classes.stream()
                .filter(type -> type.getPackageName().matches(ROOT + "\\.(?!internal|server)\\w+"))
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC));

        assertThat(shown.flatMap(type -> Stream.of(
                                type.reflect().getMethods(), type.reflect().getConstructors()))
                        .flatMap(Stream::of)
                        .map(Executable::toGenericString))
                .isNotEmpty()
                .filteredOn(signature -> signature.contains(ROOT + ".internal."))
                .isEmpty();
    }

    @Test
    void theFloorsRefuseGeometryInChoiceAndAnUnknownPackage() {
        assertThat(mayCall(floorOf("dev.proxyline.internal.plane.search"), floorOf("dev.proxyline.internal.choice")))
                .isTrue();
        assertThat(mayCall(floorOf("dev.proxyline.internal.choice"), floorOf("dev.proxyline.internal.plane.search")))
                .isFalse();
        assertThat(mayCall(floorOf("dev.proxyline.plane.unknown"), floorOf("dev.proxyline.model")))
                .isFalse();
    }

    /** Exact coordinates live in {@code number}, which every package may call. */
    @ArchTest
    static final ArchRule CHOICE_KNOWS_NO_COORDINATES = noClasses()
            .that()
            .resideInAPackage("dev.proxyline.internal.choice..")
            .should()
            .dependOnClassesThat()
            .belongToAnyOf(Coordinates.class, Candidates.class, Places.class, Setup.class);

    @ArchTest
    static final ArchRule ONLY_WEB_AND_SERVICE_KNOW_SPRING = noClasses()
            .that()
            .resideOutsideOfPackages("dev.proxyline", "dev.proxyline.server.web..", "dev.proxyline.server.service..")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage("org.springframework..", "jakarta..");

    /** The library's jar has only these dependencies. */
    @ArchTest
    static final ArchRule THE_LIBRARY_STANDS_ALONE = noClasses()
            .that()
            .resideOutsideOfPackages("dev.proxyline", "dev.proxyline.server..")
            .should()
            .dependOnClassesThat()
            .resideOutsideOfPackages("", "java..", "dev.proxyline..", "org.jspecify..", "org.sat4j..");

    /** The searches have a geometry of their own, so that no fault can hide in both a search and its check. */
    @ArchTest
    static final ArchRule THE_PLANES_VERIFIER_USES_NOTHING_OF_ITS_SEARCHES = noClasses()
            .that()
            .resideInAPackage("dev.proxyline.internal.plane.verify..")
            .or()
            .belongToAnyOf(PlaneVerifier.class)
            .should()
            .transitivelyDependOnClassesThat()
            .resideInAnyPackage("dev.proxyline.internal.plane.search..", "dev.proxyline.internal.choice..");

    @ArchTest
    static final ArchRule THE_SURVEYS_VERIFIER_USES_NOTHING_OF_ITS_SEARCHES = noClasses()
            .that()
            .resideInAPackage("dev.proxyline.internal.survey.verify..")
            .should()
            .transitivelyDependOnClassesThat()
            .resideInAnyPackage("dev.proxyline.internal.survey.search..", "dev.proxyline.internal.choice..");

    /** So the optimiser can be exchanged in one place. */
    @ArchTest
    static final ArchRule ONE_CLASS_KNOWS_THE_OPTIMISER = noClasses()
            .that()
            .haveNameNotMatching("dev.proxyline.internal.choice.sat.SatSolver(\\$.*)?")
            .should()
            .dependOnClassesThat()
            .resideInAPackage("org.sat4j..");

    @ArchTest
    static final ArchRule TABLES_ARE_READ_AND_THEN_EXTRACTED =
            slices().matching("dev.proxyline.server.table.(**)").should().beFreeOfCycles();

    /** Besides the web layer, the reader of tables in JSON has a streaming parser. */
    @ArchTest
    static final ArchRule ONLY_WEB_KNOWS_JSON = noClasses()
            .that()
            .resideOutsideOfPackages("dev.proxyline.server.web..", "dev.proxyline.server.table.read.text")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage("tools.jackson..", "com.fasterxml.jackson..", "io.swagger..");

    @ArchTest
    static final ArchRule NO_VERDICT_APPROXIMATES = noClasses()
            .that()
            .resideOutsideOfPackages(MAY_APPROXIMATE)
            .should()
            .callMethod(Rational.class, "approximate");

    @ArchTest
    static final ArchRule NO_VERDICT_HOLDS_FLOATING_POINT = noFields()
            .that()
            .areDeclaredInClassesThat()
            .resideOutsideOfPackages(MAY_APPROXIMATE)
            // This one figure is for comparison, and decides nothing.
            .and()
            .doNotHaveFullName("dev.proxyline.survey.SurveyCommittee.lossByLot")
            .should()
            .haveRawType(double.class)
            .orShould()
            .haveRawType(double[].class)
            .orShould()
            .haveRawType(float.class);
}
