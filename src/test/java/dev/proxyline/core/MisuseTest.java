package dev.proxyline.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.proxyline.election.Electorate;
import dev.proxyline.election.Rule;
import dev.proxyline.internal.line.bounds.WorstCase;
import dev.proxyline.internal.number.Quotient;
import dev.proxyline.model.Arrangement;
import dev.proxyline.model.CurvePoint;
import dev.proxyline.model.Interval;
import dev.proxyline.model.Proof;
import dev.proxyline.model.Tolerance;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;
import dev.proxyline.verify.Review;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The mistakes that a new user of the library makes, and what they are told. */
class MisuseTest {

    private static final List<String> NAMES = List.of("Left", "Greens", "Liberals", "Right");
    private static final Electorate VOTERS = Voters.of(new double[] {0.1, 0.4, 0.9}, new double[] {2, 1, 2});

    private static Proxyline parties() {
        return Proxyline.of(new double[] {0, 0.35, 0.65, 1}, NAMES).theta(1, 3);
    }

    private static void assertRefused(ThrowingCallable mistake, String words) {
        assertThatIllegalArgumentException().isThrownBy(mistake).withMessageContaining(words);
    }

    @Test
    void theCompilerWarnsOfALoneInteger(@TempDir Path folder) throws Exception {
        assertThat(compile(folder, "line.theta(1 / 3);")).contains("deprecated");
        assertThat(compile(folder, "plane.theta(1 / 3);")).contains("deprecated");
        assertThat(compile(folder, "line.theta(1, 3).theta(0.1).theta(\"1/3\"); plane.theta(1, 3).theta(0.1);"))
                .isEmpty();
    }

    private static String compile(Path folder, String statements) throws Exception {
        Path source = Files.writeString(
                folder.resolve("User.java"),
                "import dev.proxyline.core.*; class User { void use(Proxyline line, Proxyplane plane) {" + statements
                        + "} }");
        StringWriter said = new StringWriter();
        PrintWriter out = new PrintWriter(said);
        String classes = System.getProperty("java.class.path");
        ToolProvider.findFirst("javac").orElseThrow().run(out, out, "-proc:none", "-cp", classes, source.toString());
        return said.toString();
    }

    @Test
    void everyFormOfThetaMeansTheSame() {
        Proxyline problem = parties();
        assertThat(Stream.of(
                        problem.theta(0.1),
                        problem.theta("10%"),
                        problem.theta(new BigDecimal("0.10")),
                        problem.theta(Rational.of(1, 10)),
                        problem.tolerance(1, 10)))
                .extracting(Proxyline::solve)
                .containsOnly(problem.theta(1, 10).solve());
        assertRefused(() -> problem.theta(1, 0), "zero");
    }

    @Test
    void aBadElementIsNamedByItsIndex() {
        assertRefused(() -> Proxyline.of(Arrays.asList(0, 1, null)), "candidates/2");
        assertRefused(() -> Proxyline.of(new double[] {0, Double.NaN}), "candidates/1");
        assertRefused(() -> Proxyline.of(List.of(0, 1), Arrays.asList("a", null)), "candidateNames/1");
        assertRefused(() -> parties().sites(List.of(0, "left")), "sites/1");
        assertRefused(() -> parties().verify(Arrays.asList(null, 1)), "proxies/0");
        assertRefused(() -> Voters.of(List.of(0, 1), List.of(1, "much")), "voterWeights/1");
        assertRefused(() -> Voters.of(List.of(0, 1), List.of(1, -1)), "1");
    }

    @Test
    void aTimeLimitStartsAnewWithEachQuestion() throws InterruptedException {
        Proxyline limited = parties().within(Duration.ofMillis(700));
        Arrangement expected = parties().solve();
        Thread.sleep(800);
        assertThat(limited.solve()).isEqualTo(expected);
        assertThatThrownBy(large().within(Duration.ofNanos(1))::solve).isInstanceOf(CancellationException.class);
    }

    private static Proxyline large() {
        return Proxyline.of(new Random(1).ints(20_000).boxed().toList()).theta(1, 1000);
    }

    @Test
    void longWorkEndsWhenItsThreadIsInterrupted() {
        Proxyline problem = large();
        List<ThrowingCallable> questions = List.of(
                problem::solve,
                () -> problem.minimizeTheta(9),
                () -> problem.tradeoff(9),
                () -> problem.letDownCurve(9));
        for (ThrowingCallable question : questions) {
            Thread.currentThread().interrupt();
            try {
                assertThatThrownBy(question).isInstanceOf(CancellationException.class);
            } finally {
                assertThat(Thread.interrupted()).isTrue();
            }
        }
    }

    @Test
    void answersAreValuesThatPrintReadably() {
        List<Function<Proxyline, Object>> questions = List.of(
                Proxyline::solve,
                Proxyline::explain,
                problem -> problem.sites(List.of(0, 0.35, 0.65, 1), NAMES)
                        .fixedProxies(List.of(0))
                        .solve(),
                problem -> problem.tradeoff(3),
                problem -> problem.proveMinimal(problem.solve()),
                problem -> problem.verify(List.of(0, 0.5, 1)),
                problem -> problem.letDownCurve(2, VOTERS),
                problem -> problem.elect(List.of(0, 1), VOTERS, Rule.CONDORCET));
        for (Function<Proxyline, Object> question : questions) {
            Object answer = question.apply(parties());
            assertThat(question.apply(parties())).isEqualTo(answer).hasSameHashCodeAs(answer);
            assertThat(answer.toString()).doesNotContain("@", "dev.proxyline");
        }
        assertThat(parties().solve())
                .isNotEqualTo(parties().restricted().solve())
                .hasToString("proxies at [-0.3, 0.65, 1], the fewest for theta 1/3, with a worst gap of 0.3");
        assertThat(parties().verify(List.of(0, 0.5, 1)).representative()).isFalse();
        assertThat(parties().elect(List.of(0, 1), VOTERS, Rule.CONDORCET).toString())
                .startsWith("the direct winner is Greens at 0.35, and the winner by proxy is Left at 0;")
                .doesNotContain("representative");
    }

    @Test
    void constructorsRefuseWhatNoAnswerCouldHold() {
        Arrangement good = parties().solve();
        Review review = parties().verify(good.proxies());
        Rational two = Rational.of(2);
        List<ThrowingCallable> mistakes = List.of(
                () -> new Tolerance(two, two),
                () -> new Arrangement(
                        good.setup(),
                        good.tolerance(),
                        RationalList.parse("2 1 0"),
                        good.favorites(),
                        good.worstGap(),
                        true,
                        false),
                () -> new Arrangement(
                        good.setup(), good.tolerance(), good.proxies(), good.favorites(), two, true, false),
                () -> new Review(review.verdict(), two, List.of()),
                () -> new Committee(
                        good.setup(),
                        good.tolerance(),
                        review,
                        two,
                        Rational.ONE,
                        RationalList.EMPTY,
                        Optional.empty()),
                () -> new Proof(Rational.ONE, 0, List.of(), List.of()),
                () -> new Curve.Point(0, good.tolerance()),
                () -> new CurvePoint(1, two.negate(), true),
                () -> new Interval(two, Rational.ONE, true, true),
                () -> new WorstCase(3, 2),
                () -> new Quotient(Whole.ONE, Whole.ZERO));
        assertThat(mistakes)
                .allSatisfy(mistake -> assertThatIllegalArgumentException().isThrownBy(mistake));
    }

    @Test
    void aProofIsOnlyForThisProblemsOptimum() {
        Proxyline problem = parties();
        assertRefused(() -> problem.proveMinimal(problem.restricted().solve()), "another problem");
        assertRefused(
                () -> problem.proveMinimal(
                        Proxyline.of(List.of(0, 1)).theta(1, 3).solve()),
                "another problem");
        assertRefused(() -> problem.proveMinimal(problem.theta(1, 10).solve()), "another tolerance");
        assertRefused(() -> problem.proveLeastTheta(problem.minimizeTheta(1), 2), "2 proxies are enough");
        assertRefused(() -> problem.proveLeastTheta(problem.minimizeTheta(2), 1), "minimizeTheta(1)");
        Proxyline loose = Proxyline.of(List.of(0, 1, 2, 3, 4)).tolerance(2).restricted();
        assertRefused(() -> loose.proveMinimal(loose.approximate(Construction.PAPER)), "Fewer proxies");
        assertThat(problem.proveMinimal(problem.minimizeTheta(2)).atLeast()).isEqualTo(2);
    }
}
