package dev.proxyline.plane;

import dev.proxyline.model.SearchEnd;
import dev.proxyline.number.Rational;
import dev.proxyline.plane.search.LeastLetDownSearch;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Has the verifier measure each choice that a {@link LeastLetDownSearch} proposes, and keeps the best of each size. */
final class BestCommittees {

    /** A share that the verifier has rounded up is off by less than this. */
    private static final Rational ROUNDING = Rational.parse("1e-29");

    private final CheckedSearch search;
    private final PlaneTolerance tolerance;
    private final int seats;
    private final Map<Integer, PlaneCommittee> bySize = new TreeMap<>();
    private final Set<BitSet> measured = new HashSet<>();
    private @Nullable LeastLetDownSearch proposer;

    /** False once two shares were too close to be ordered after the verifier had rounded one of them. */
    private boolean comparedExactly = true;

    BestCommittees(CheckedSearch search, PlaneTolerance tolerance, int seats) {
        this.search = search;
        this.tolerance = tolerance;
        this.seats = seats;
    }

    PlaneLetDownCurve find(@Nullable PlaneElectorate voters, boolean curve) {
        search.run(() -> {
            proposer = new LeastLetDownSearch(
                    search.layout(),
                    tolerance.squared(),
                    voters == null ? null : voters.weights(),
                    seats,
                    this::consider);
            proposer.minimize(curve);
        });
        if (bySize.isEmpty() || proposer == null) {
            throw search.whyStopped();
        }
        List<PlaneLetDownCurve.Entry> points = new ArrayList<>();
        PlaneCommittee best = null;
        for (int size = 1; size <= (curve ? seats : Collections.max(bySize.keySet())); size++) {
            PlaneCommittee ofThisSize = bySize.get(size);
            best = ofThisSize == null ? best : better(best, ofThisSize);
            if (curve && best != null) {
                boolean least = best.letDown().signum() == 0 || (comparedExactly && proposer.hasFoundLeast(size));
                points.add(new PlaneLetDownCurve.Entry(size, best.letDown(), least));
            }
        }
        PlaneCommittee answer = Objects.requireNonNull(best);
        return new PlaneLetDownCurve(
                points, answer.afterSearch(comparedExactly && proposer.hasFoundSmallest(), SearchEnd.FINISHED));
    }

    private void consider(BitSet chosen) {
        if (measured.add(chosen)) {
            bySize.merge(chosen.cardinality(), search.measure(chosen, seats, tolerance), this::better);
        }
    }

    /** The earlier one, unless the later lets down less. */
    private PlaneCommittee better(@Nullable PlaneCommittee earlier, PlaneCommittee later) {
        if (earlier == null) {
            return later;
        }
        if (isRounded(earlier) || isRounded(later)) {
            comparedExactly &= later.letDown().minus(earlier.letDown()).abs().isAbove(ROUNDING);
        }
        return later.letDown().isBelow(earlier.letDown()) ? later : earlier;
    }

    private static boolean isRounded(PlaneCommittee committee) {
        return committee.weights().isEmpty()
                && !Objects.requireNonNull(committee.verdict()).shareIsExact();
    }
}
