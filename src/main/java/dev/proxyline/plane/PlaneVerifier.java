package dev.proxyline.plane;

import dev.proxyline.model.Budget;
import dev.proxyline.model.InvalidInputException;
import dev.proxyline.number.Whole;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeSet;

/**
 * Checks proxies that stand anywhere against every group of voters that has an area. A proxy that is equally near
 * several candidates counts as favouring each.
 */
public final class PlaneVerifier {

    private static final Comparator<Piece> WORST_FIRST = Comparator.comparing(Piece::gapSquared)
            .reversed()
            .thenComparingInt(Piece::favorite)
            .thenComparingInt(Piece::proxy);

    private final PriorityQueue<Piece> worst = new PriorityQueue<>(WORST_FIRST.reversed());
    private final Frame frame;
    private final Budget budget;
    private final int maxViolations;
    private int count;

    PlaneVerifier(Frame frame, int maxViolations, Budget budget) {
        this.frame = frame;
        this.maxViolations = maxViolations;
        this.budget = budget;
    }

    /** Takes proxies in any order; equal ones count once. It counts all violations, and describes this many. */
    public static PlaneVerdict verify(
            PlaneCandidates candidates,
            PlaneTolerance tolerance,
            List<Point> proxies,
            int maxViolations,
            Budget budget) {
        if (proxies.isEmpty()) {
            throw new InvalidInputException("proxies", "Give at least one proxy.");
        }
        Set<Point> distinct = new TreeSet<>();
        for (Point proxy : proxies) {
            budget.spend(32);
            distinct.add(proxy);
        }
        List<Point> all = new ArrayList<>(candidates.positions());
        all.addAll(distinct);
        Frame frame = Frame.around(all, budget);
        budget.hold((all.size() + candidates.all().size() / 4) * frame.bytesPerCell());
        return new PlaneVerifier(frame, maxViolations, budget).check(candidates, tolerance, List.copyOf(distinct));
    }

    /** The proxies are distinct, ascending and in the frame. The caller has announced the memory for all the cells. */
    PlaneVerdict check(PlaneCandidates candidates, PlaneTolerance tolerance, List<Point> proxies) {
        Overlay overlay = new Overlay(candidates, tolerance, frame, budget);
        AreaShare area = new AreaShare(overlay.hull(), budget);
        Whole worstGap = overlay.check(overlay.diagram(frame.sites(proxies, budget)), piece -> {
            area.add(piece.voters());
            keepIfAmongWorst(piece);
        });
        List<PlaneViolation> violations = worst.stream()
                .sorted(WORST_FIRST)
                .map(piece -> describe(piece, candidates, proxies))
                .toList();
        return new PlaneVerdict(frame.outside(worstGap), area.share(), area.isExact(), count, violations);
    }

    private void keepIfAmongWorst(Piece piece) {
        count++;
        worst.add(piece);
        if (worst.size() > maxViolations) {
            worst.remove();
        } else {
            budget.hold(frame.bytesPerCell());
        }
    }

    private PlaneViolation describe(Piece piece, PlaneCandidates candidates, List<Point> proxies) {
        budget.hold((piece.voters().size() + 2) * frame.bytesPerPoint());
        List<Point> polygon = new ArrayList<>();
        for (Vertex corner : piece.voters().corners()) {
            budget.spend(64);
            polygon.add(frame.point(corner));
        }
        return new PlaneViolation(
                frame.plainPointIn(piece.voters(), budget),
                List.copyOf(polygon),
                candidates.all().get(piece.favorite()),
                proxies.get(piece.proxy()),
                candidates.all().get(piece.proxyFavorite()),
                frame.outside(piece.gapSquared()));
    }
}
