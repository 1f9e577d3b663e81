package dev.proxyline.plane;

import dev.proxyline.model.Budget;
import dev.proxyline.model.LimitExceededException;
import dev.proxyline.model.ListView;
import dev.proxyline.number.Rational;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;

/**
 * The fewest proxies who stand on candidates, by a {@link Programme} whose {@link Rows} are found as they are needed:
 * choose, look for voters who are let down, exclude their case, and choose again. Meanwhile {@link Repair} turns some of
 * the choices into answers, and the search ends when the best of them meets the lower bound. That can take exponential
 * time. A search that is not cut short always gives the same answer.
 */
public final class PlaneSolver {

    private final PlaneCandidates candidates;
    private final PlaneTolerance tolerance;
    private final Frame frame;
    private List<PlaneCandidate> best;
    private Rational worstGapSquared;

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
        Programme programme = null;
        try {
            programme = new Programme(candidates.all().size(), searchTime);
            solver.search(programme, searchTime);
        } catch (SearchTime.Over | LimitExceededException cutShort) {
            // The best so far is the answer, and its lower bound says that it may not be the fewest.
        }
        return new PlaneArrangement(
                solver.best, programme == null ? 1 : Math.max(1, programme.lowerBound()), solver.worstGapSquared);
    }

    private void search(Programme programme, Budget budget) {
        Overlay overlay = new Overlay(candidates, tolerance, frame, budget);
        Repair repair = new Repair(overlay);
        offer(repair.of(BitSet.valueOf(new long[] {1})), budget);
        Rows rows = new Rows(overlay, budget);
        programme.add(rows.covering());
        for (int round = 1; best.size() > programme.lowerBound(); round++) {
            BitSet chosen = programme.choose();
            List<Row> broken = rows.brokenBy(chosen);
            programme.add(broken);
            if (broken.isEmpty()) {
                offer(chosen, budget);
            }
            // A repair costs some twenty checks, so later rounds get fewer of them.
            if (best.size() > programme.lowerBound() && (Integer.bitCount(round) == 1 || round % 32 == 0)) {
                offer(repair.of(chosen), budget);
            }
        }
        if (best.size() < programme.lowerBound()) {
            throw new IllegalStateException("A representative arrangement is below the lower bound");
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
