package dev.proxyline.testing;

import dev.proxyline.internal.line.search.FewestProxies;
import dev.proxyline.internal.line.search.Outcome;
import dev.proxyline.model.Budget;
import dev.proxyline.model.Candidates;
import dev.proxyline.model.Placement;
import dev.proxyline.model.Places;
import dev.proxyline.model.Range;
import dev.proxyline.model.Setup;
import dev.proxyline.model.SideConstraints;
import dev.proxyline.model.TieBreak;
import dev.proxyline.model.Ties;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Seeded random instances. Small integers make ties and coinciding bisectors common, which is where solvers go wrong. */
public final class Samples {

    /** Stands for "no arrangement exists" among proxy counts. */
    public static final int IMPOSSIBLE = Integer.MAX_VALUE;

    private final Random random;

    private Samples(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
    }

    /** Runs a check on seeds 1 to {@code count}, and names the seed that fails. */
    public static void repeat(int count, Consumer<Samples> check) {
        for (int seed = 1; seed <= count; seed++) {
            try {
                check.accept(new Samples(seed));
            } catch (AssertionError | RuntimeException failure) {
                throw new AssertionError("Seed " + seed + ": " + failure, failure);
            }
        }
    }

    public static int fewest(Setup setup, Rational tolerance) {
        return FewestProxies.solve(setup, tolerance, Budget.UNLIMITED) instanceof Outcome.Solved solved
                ? solved.proxies().size()
                : IMPOSSIBLE;
    }

    public static RationalList optimum(Setup setup, Rational tolerance) {
        return ((Outcome.Solved) FewestProxies.solve(setup, tolerance, Budget.UNLIMITED)).proxies();
    }

    public static RationalList map(List<Rational> values, UnaryOperator<Rational> mapping) {
        return RationalList.copyOf(values.stream().map(mapping).toList());
    }

    public Random random() {
        return random;
    }

    public int between(int least, int most) {
        return random.nextInt(least, most + 1);
    }

    public Rational integer(int least, int most) {
        return Rational.of(between(least, most));
    }

    public TieBreak tieBreak() {
        return TieBreak.values()[random.nextInt(2)];
    }

    public Placement placement() {
        return Placement.values()[random.nextInt(2)];
    }

    /** Distinct multiples of {@code 1/parts} from {@code least} to {@code most}, ascending. */
    public RationalList points(int count, int least, int most, int parts) {
        return RationalList.copyOf(random.ints(least * parts, most * parts + 1)
                .distinct()
                .limit(count)
                .sorted()
                .mapToObj(value -> Rational.of(value, parts))
                .toList());
    }

    public Candidates candidates(int mostCandidates, int greatest) {
        return Candidates.of(points(between(2, mostCandidates), 0, greatest, 1));
    }

    /** Integer candidates from 0 to {@code greatest}, with each side constraint present half of the time. */
    public Setup constrained(Placement placement, int mostCandidates, int greatest) {
        boolean withSites = placement == Placement.RESTRICTED && random.nextBoolean();
        int from = between(-4, greatest / 2);
        SideConstraints constraints = new SideConstraints(
                withSites ? points(between(1, 8), -3, greatest + 3, 2) : null,
                random.nextBoolean() ? new Range(Rational.of(from), integer(from, greatest + 6)) : null,
                random.nextBoolean() ? integer(0, greatest / 2) : null);
        return new Setup(candidates(mostCandidates, greatest), placement, tieBreak(), constraints);
    }

    /** As {@link #constrained}, with each of the options beyond the paper's present some of the time. */
    public Setup wide(int mostCandidates, int greatest) {
        Setup setup = random.nextBoolean()
                ? constrained(placement(), mostCandidates, greatest)
                : Setup.of(candidates(mostCandidates, greatest), placement(), tieBreak());
        RationalList fixed = points(Math.max(0, between(-2, 2)), -greatest / 2, 3 * greatest / 2, 1);
        return setup.withConstraints(setup.constraints().withFixedProxies(Places.fixedProxies(fixed, List.of())))
                .withTies(new Ties(setup.tieBreak(), points(random.nextBoolean() ? greatest : 0, 0, greatest, 2)))
                .withMargin(between(0, 2) == 0 ? integer(0, 2) : null)
                .withTopK(between(0, 2) == 0 ? between(1, setup.candidates().size()) : 1);
    }
}
