package dev.proxyline.internal.plane;

import dev.proxyline.internal.choice.BestChoices;
import dev.proxyline.internal.choice.FewestSearch;
import dev.proxyline.internal.choice.Incumbent;
import dev.proxyline.internal.choice.SearchBudget;
import dev.proxyline.internal.model.Counted;
import dev.proxyline.internal.plane.search.LeastToleranceSearch;
import dev.proxyline.internal.plane.search.LetDownInput;
import dev.proxyline.internal.plane.search.ScaledProblem;
import dev.proxyline.model.Budget;
import dev.proxyline.model.CurvePoint;
import dev.proxyline.number.Rational;
import dev.proxyline.plane.PlaneArrangement;
import dev.proxyline.plane.PlaneCandidate;
import dev.proxyline.plane.PlaneCommittee;
import dev.proxyline.plane.PlaneElectorate;
import dev.proxyline.plane.PlaneLeastTolerance;
import dev.proxyline.plane.PlaneLetDownCurve;
import dev.proxyline.plane.PlaneSetup;
import dev.proxyline.plane.PlaneTolerance;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The three questions in the plane. Each can take exponential time, so each searches for at most a time limit, and no
 * longer than the budget's time, work and memory allow. It then answers with the best that the {@link PlaneVerifier} has passed, and
 * says what cut it short. A first sensible answer is always finished, however short the time limit is. A search that is not cut
 * short always gives the same answer.
 *
 * <p>A search that is stopped before it has such an answer throws what the budget threw, or a {@link CancellationException}.
 */
public record PlaneSolver(PlaneSetup setup, Duration timeLimit, Budget budget) {

    /** The fewest proxies who let nobody down; empty if it is proved that no arrangement does. */
    public Optional<PlaneArrangement> solve(PlaneTolerance tolerance) {
        CheckedSearch search = new CheckedSearch(setup, new Counted.Region<>(), timeLimit, budget);
        SearchBudget phases = search.budget();
        List<Rational> worstGaps = new ArrayList<>();
        Consumer<BitSet> check = chosen -> worstGaps.add(search.confirm(chosen, Integer.MAX_VALUE, tolerance));
        Incumbent<BitSet, Integer> incumbent = FewestSearch.smallestChoice();
        if (alwaysHasAnArrangement()) {
            BitSet everyone = new BitSet();
            everyone.set(0, setup.candidates().all().size());
            phases.firstAnswer(() -> {
                check.accept(everyone);
                return incumbent.offer(everyone);
            });
        }
        List<FewestSearch> started = new ArrayList<>();
        phases.refineFirstAnswer(() -> {
            started.add(search.forFewest(tolerance, check, incumbent));
            started.get(0).findFirstChoice();
        });
        phases.improve(() -> started.get(0).minimize());
        if (incumbent.lowerBound() == FewestSearch.IMPOSSIBLE) {
            return Optional.empty();
        }
        if (!incumbent.hasAnswer()) {
            throw phases.whyCutShort();
        }

        return Optional.of(new PlaneArrangement(
                search.proxiesOf(incumbent.best()),
                incumbent.lowerBound(),
                worstGaps.get(worstGaps.size() - 1),
                search.end(incumbent.isOptimal())));
    }

    /** If every candidate may be a proxy and nobody else must be, all of them together serve everyone. */
    private boolean alwaysHasAnArrangement() {
        return setup.sites().isEmpty() && setup.fixedProxies().isEmpty();
    }

    /** Whether a short search proves that no arrangement is representative. It takes a fixed effort, whatever the time limit. */
    public boolean isSoonRefuted(PlaneTolerance tolerance) {
        if (alwaysHasAnArrangement() || !setup.hasArea(budget)) {
            return false;
        }
        CheckedSearch search =
                new CheckedSearch(setup, new Counted.Region<>(), ChronoUnit.FOREVER.getDuration(), budget);
        SearchBudget phases = search.budget();
        Incumbent<BitSet, Integer> smallest = FewestSearch.smallestChoice();
        int placeCount = setup.places().size();
        phases.improve(() -> {
            FewestSearch fewest = search.forFewest(tolerance, chosen -> {}, smallest);
            phases.attempt(FewestSearch.STEPS_OF_A_SHORT_SEARCH, () -> fewest.decide(placeCount));
        });
        return smallest.lowerBound() > placeCount;
    }

    /** The least tolerance that at most this many proxies can keep. The seats must be enough for the fixed proxies. */
    public PlaneLeastTolerance minimizeTolerance(int seats) {
        CheckedSearch search = new CheckedSearch(setup, new Counted.Region<>(), timeLimit, budget);
        LeastToleranceSearch least = new LeastToleranceSearch(
                search.budget().firstAnswer(search::problem),
                seats,
                (chosen, squared) -> search.confirm(chosen, seats, new PlaneTolerance(squared)));
        least.minimize(setup.candidates().diameterSquared());
        List<PlaneCandidate> proxies = search.proxiesOf(least.best());
        boolean provedAll =
                least.lowerBound().equals(least.worstGapSquared()) && least.leastProxyCount() == proxies.size();
        return new PlaneLeastTolerance(
                new PlaneArrangement(proxies, least.leastProxyCount(), least.worstGapSquared(), search.end(provedAll)),
                least.lowerBound());
    }

    /** The proxies who let down the least. The seats must be enough for the fixed proxies. */
    public PlaneCommittee minimizeLetDown(PlaneTolerance tolerance, Counted<PlaneElectorate> counted, int seats) {
        CheckedSearch search = new CheckedSearch(setup, counted, timeLimit, budget);
        return committeeOf(searchLetDown(search, counted, tolerance, seats, false), search);
    }

    /** As {@link #minimizeLetDown}, for each smaller number of seats too. */
    public PlaneLetDownCurve letDownCurve(PlaneTolerance tolerance, Counted<PlaneElectorate> counted, int seats) {
        CheckedSearch search = new CheckedSearch(setup, counted, timeLimit, budget);
        BestChoices<PlaneCommittee> best = searchLetDown(search, counted, tolerance, seats, true);
        return new PlaneLetDownCurve(
                IntStream.rangeClosed(Math.max(1, setup.fixedProxies().size()), seats)
                        .mapToObj(size -> new CurvePoint(size, best.leastLoss(size), best.isLeast(size)))
                        .toList(),
                committeeOf(best, search));
    }

    private static BestChoices<PlaneCommittee> searchLetDown(
            CheckedSearch search,
            Counted<PlaneElectorate> counted,
            PlaneTolerance tolerance,
            int seats,
            boolean withCurve) {
        ScaledProblem problem = search.budget().firstAnswer(search::problem);
        BestChoices<PlaneCommittee> best = new BestChoices<>(
                problem.allowed(), seats, search.budget().firstAnswer(() -> search.measurer(seats, tolerance)));
        LetDownInput input = new LetDownInput(problem, tolerance.squared(), best, withCurve);
        counted.ifListed(PlaneElectorate::weights).ifPresentOrElse(input::searchForVoters, input::searchForRegion);
        return best;
    }

    /** Even an optimal committee can have been cut short, in its curve or in the search for the nearest. */
    private static PlaneCommittee committeeOf(BestChoices<PlaneCommittee> best, CheckedSearch search) {
        return best.best().afterSearch(best.isOptimal(), search.budget().end());
    }
}
