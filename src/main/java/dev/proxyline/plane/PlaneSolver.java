package dev.proxyline.plane;

import dev.proxyline.model.Budget;
import dev.proxyline.plane.search.FewestSearch;
import dev.proxyline.plane.search.Layout;
import dev.proxyline.plane.search.LeastToleranceSearch;
import dev.proxyline.plane.search.SearchBudget;
import java.time.Duration;
import java.util.BitSet;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * The three questions in the plane. Each can take exponential time, so each searches for at most a time limit, and no longer
 * than the budget's time, work and memory allow. It then answers with the best that the {@link PlaneVerifier} has passed. A first
 * sensible answer is always finished, however short the time limit is. A search that is not cut short always gives the same answer.
 *
 * <p>A search that is stopped before it has any answer throws what the budget threw, or a {@link CancellationException}.
 */
public final class PlaneSolver {

    private final CheckedSearch search;
    private @Nullable PlaneArrangement best;

    /** Every candidate as a proxy. */
    private @Nullable PlaneArrangement lastResort;

    private @Nullable FewestSearch fewest;
    private @Nullable LeastToleranceSearch closest;

    private PlaneSolver(PlaneSetup setup, Duration timeLimit, Budget budget) {
        search = new CheckedSearch(setup, null, timeLimit, budget);
    }

    /** The fewest proxies on candidates, for voters who fill the candidates' hull. */
    public static PlaneArrangement solve(
            PlaneCandidates candidates, PlaneTolerance tolerance, Duration timeLimit, Budget budget) {
        return solve(PlaneSetup.of(candidates), tolerance, timeLimit, budget).orElseThrow();
    }

    /** The fewest proxies who let nobody down; empty if it is proved that no arrangement does. */
    public static Optional<PlaneArrangement> solve(
            PlaneSetup setup, PlaneTolerance tolerance, Duration timeLimit, Budget budget) {
        return new PlaneSolver(setup, timeLimit, budget).findFewest(setup, tolerance);
    }

    /** Whether a short search proves that no arrangement is representative. */
    public static boolean isSoonRefuted(PlaneSetup setup, PlaneTolerance tolerance, Budget budget) {
        if ((setup.sites().isEmpty() && setup.fixedProxies().isEmpty()) || !setup.hasArea(budget)) {
            return false;
        }
        try {
            Layout layout = new CheckedSearch(setup, null, Duration.ZERO, budget).layout();
            return FewestSearch.isSoonRefuted(layout, tolerance.squared());
        } catch (SearchBudget.Stopped undecided) {
            return false;
        }
    }

    /** The least tolerance that at most this many proxies can keep. The seats must be enough for the fixed proxies. */
    public static PlaneLeastTolerance minimizeTolerance(
            PlaneSetup setup, int seats, Duration timeLimit, Budget budget) {
        return new PlaneSolver(setup, timeLimit, budget).findLeastTolerance(setup, seats);
    }

    /**
     * The proxies who let down the least, and on request the least for each smaller number of seats too.
     *
     * @param voters whose weight counts, or null for the region's area
     * @param seats enough for the fixed proxies
     * @param curve false leaves the curve without points
     */
    public static PlaneLetDownCurve minimizeLetDown(
            PlaneSetup setup,
            PlaneTolerance tolerance,
            @Nullable PlaneElectorate voters,
            int seats,
            boolean curve,
            Duration timeLimit,
            Budget budget) {
        return new BestCommittees(new CheckedSearch(setup, voters, timeLimit, budget), tolerance, seats)
                .find(voters, curve);
    }

    private Optional<PlaneArrangement> findFewest(PlaneSetup setup, PlaneTolerance tolerance) {
        search.run(() -> {
            if (setup.sites().isEmpty() && setup.fixedProxies().isEmpty()) {
                BitSet everyone = new BitSet();
                everyone.set(0, setup.candidates().all().size());
                lastResort = search.confirm(everyone, Integer.MAX_VALUE, tolerance);
            }
            fewest = FewestSearch.forRegion(
                    search.layout(),
                    tolerance.squared(),
                    chosen -> best = search.confirm(chosen, Integer.MAX_VALUE, tolerance));
            fewest.minimize();
        });
        int lowerBound = fewest == null ? 1 : fewest.lowerBound();
        if (best != null) {
            return Optional.of(withLowerBound(best, lowerBound));
        }
        if (lowerBound == FewestSearch.NONE) {
            return Optional.empty();
        }
        if (lastResort != null && search.wouldBeStoppedAgain()) {
            return Optional.of(lastResort);
        }
        throw search.whyStopped();
    }

    private PlaneLeastTolerance findLeastTolerance(PlaneSetup setup, int seats) {
        search.run(() -> {
            closest = new LeastToleranceSearch(search.layout(), seats, (chosen, toleranceSquared) -> {
                best = search.confirm(chosen, seats, new PlaneTolerance(toleranceSquared));
                return best.worstGapSquared();
            });
            closest.minimize(setup.candidates().diameterSquared());
        });
        if (best == null || closest == null || !(closest.hasSensibleAnswer() || search.wouldBeStoppedAgain())) {
            throw search.whyStopped();
        }
        return new PlaneLeastTolerance(withLowerBound(best, closest.leastProxyCount()), closest.lowerBound());
    }

    private static PlaneArrangement withLowerBound(PlaneArrangement found, int lowerBound) {
        if (lowerBound > found.proxies().size()) {
            throw new IllegalStateException("A representative arrangement is below the lower bound");
        }
        return new PlaneArrangement(found.proxies(), lowerBound, found.worstGapSquared());
    }
}
