package dev.proxyline.internal.plane.verify;

import dev.proxyline.internal.number.Coordinates;
import dev.proxyline.model.Budget;
import dev.proxyline.number.Rational;
import dev.proxyline.number.Whole;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** Sums up the overlaps of one check, and keeps the worst of those that are let down. */
final class AreaReporter {

    private static final Comparator<Overlap> WORST_FIRST = Comparator.comparing(Overlap::gapSquared)
            .reversed()
            .thenComparingInt(Overlap::favorite)
            .thenComparingInt(Overlap::proxy);

    private final PriorityQueue<Overlap> worst = new PriorityQueue<>(WORST_FIRST.reversed());
    private final Frame frame;
    private final AreaShare area;
    private final Whole toleranceSquared;
    private final int mostDescribed;
    private final Budget budget;
    private Whole worstGapSquared = Whole.ZERO;
    private int failures;

    AreaReporter(Frame frame, Polygon region, Rational toleranceSquared, int mostDescribed, Budget budget) {
        this.frame = frame;
        this.toleranceSquared = frame.toFrameUnits(toleranceSquared);
        this.mostDescribed = mostDescribed;
        this.budget = budget;
        area = new AreaShare(region, budget);
    }

    void add(Overlap overlap) {
        worstGapSquared = worstGapSquared.max(overlap.gapSquared());
        if (overlap.gapSquared().isAbove(toleranceSquared)) {
            failures++;
            area.add(overlap.voters());
            worst.add(overlap);
            if (worst.size() > mostDescribed) {
                worst.remove();
            } else {
                budget.hold(frame.bytesPerCell());
            }
        }
    }

    AreaReport report() {
        return new AreaReport(
                frame.toGivenUnits(worstGapSquared),
                area.share(),
                area.isExact(),
                failures,
                worst.stream().sorted(WORST_FIRST).map(this::describe).toList());
    }

    private AreaReport.Failure describe(Overlap overlap) {
        budget.hold((overlap.voters().size() + 2) * frame.bytesPerPoint());
        List<Coordinates> polygon = new ArrayList<>();
        for (Vertex corner : overlap.voters().corners()) {
            budget.spend(64);
            polygon.add(frame.point(corner));
        }
        return new AreaReport.Failure(
                frame.plainPointIn(overlap.voters(), budget),
                polygon,
                overlap.favorite(),
                overlap.proxy(),
                overlap.proxyFavorite(),
                frame.toGivenUnits(overlap.gapSquared()));
    }
}
