package dev.proxyline.plane;

import dev.proxyline.model.Budget;
import dev.proxyline.model.LimitExceededException;
import dev.proxyline.model.ListView;
import dev.proxyline.number.Rational;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The fewest proxies who stand on candidates, by a {@link Programme} whose {@link Rows} are found as they are needed:
 * choose, look for voters who are let down, exclude their case, and choose again. {@link Greedy} gives a first answer, which a
 * {@link LocalSearch} improves on the side, and the search ends when the best answer meets the lower bound. That can take
 * exponential time. A search that is not cut short always gives the same answer.
 */
public final class PlaneSolver {

    private static final int SWAPS_PER_TURN = 2000;

    private final PlaneCandidates candidates;
    private final PlaneTolerance tolerance;
    private final Frame frame;
    private List<PlaneCandidate> best;
    private Rational worstGapSquared;
    private @Nullable Programme programme;

    private PlaneSolver(PlaneCandidates candidates, PlaneTolerance tolerance, Budget budget) {
        this.candidates = candidates;
        this.tolerance = tolerance;
        frame = Frame.around(candidates.positions(), budget);
        // The search's own cells, and those of one check, which are let go before the next.
        budget.hold(5L * candidates.all().size() * frame.bytesPerCell());
        best = candidates.all();
        worstGapSquared = verified(best, budget);
    }

    /**
     * Searches for at most this long, and no longer than the budget's time, work and memory allow. The answer has passed
     * the {@link PlaneVerifier} either way. Sat4j must be on the class path.
     */
    public static PlaneArrangement solve(
            PlaneCandidates candidates, PlaneTolerance tolerance, Duration timeLimit, Budget budget) {
        Budget searchTime = new SearchTime(timeLimit, budget);
        PlaneSolver solver = new PlaneSolver(candidates, tolerance, budget);
        try {
            solver.search(searchTime);
        } catch (SearchTime.Over | LimitExceededException cutShort) {
            // The best so far is the answer, and its lower bound says that it may not be the fewest.
        }
        return new PlaneArrangement(solver.best, solver.lowerBound(), solver.worstGapSquared);
    }

    private int lowerBound() {
        return programme == null ? 1 : Math.max(1, programme.lowerBound());
    }

    private void search(Budget budget) {
        int count = candidates.all().size();
        Overlay overlay = new Overlay(candidates, tolerance, frame, budget);
        BitSet first = new Greedy(overlay).choose();
        offer(first, budget);
        Rows rows = new Rows(overlay, budget);
        LocalSearch local = new LocalSearch(rows, first, count, budget);
        programme = new Programme(count, () -> improve(local, budget), budget);
        programme.add(rows.covering());
        while (best.size() > lowerBound()) {
            BitSet chosen = programme.choose();
            List<Row> broken = rows.brokenBy(chosen);
            programme.add(broken);
            if (broken.isEmpty()) {
                offer(chosen, budget);
            }
        }
        if (best.size() < lowerBound()) {
            throw new IllegalStateException("A representative arrangement is below the lower bound");
        }
    }

    private void improve(LocalSearch local, Budget budget) {
        while (best.size() > lowerBound()) {
            Optional<BitSet> smaller = local.find(best.size() - 1, SWAPS_PER_TURN);
            if (smaller.isEmpty()) {
                return;
            }
            offer(smaller.get(), budget);
        }
    }

    private void offer(BitSet chosen, Budget budget) {
        if (chosen.cardinality() < best.size()) {
            List<PlaneCandidate> proxies =
                    chosen.stream().mapToObj(candidates.all()::get).toList();
            worstGapSquared = verified(proxies, budget);
            best = proxies;
        }
    }

    private Rational verified(List<PlaneCandidate> proxies, Budget budget) {
        PlaneVerdict verdict = new PlaneVerifier(frame, 0, budget)
                .check(candidates, tolerance, ListView.map(proxies, PlaneCandidate::position));
        if (!verdict.representative()) {
            throw new IllegalStateException("The solver's arrangement is not representative");
        }
        return verdict.worstGapSquared();
    }
}
