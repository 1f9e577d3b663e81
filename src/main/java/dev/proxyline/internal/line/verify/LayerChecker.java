package dev.proxyline.internal.line.verify;

import dev.proxyline.internal.line.verify.LinkRules.Points;
import dev.proxyline.model.Budget;
import dev.proxyline.model.Proof;
import dev.proxyline.model.Setup;
import dev.proxyline.number.Rational;
import dev.proxyline.number.Whole;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Checks the layers of a proof. With U the union of the layers so far: no allowed point outside the first U can start a
 * chain, none outside a later U can follow a point of the layer before, and no point of any layer can end a chain.
 */
final class LayerChecker {

    /**
     * Neighbouring points of one layer at which a proxy has the same favourites and the same fixed proxies to its
     * right, and the last point that can follow any of them.
     */
    private record AlikeProxies(Points span, Whole reach) {}

    private final Preferences preferences;
    private final LinkRules links;
    private final Budget budget;

    /** U, as the first and last points of stretches that neither overlap nor touch. */
    private final TreeMap<Whole, Whole> union = new TreeMap<>();

    private LayerChecker(Setup setup, Proof proof, Budget budget) {
        this.budget = budget;
        Whole denominator = setup.denominator().twice();
        Whole farthest = Whole.ZERO;
        for (List<Proof.Stretch> layer : proof.layers()) {
            for (Proof.Stretch stretch : layer) {
                budget.spend(4);
                for (Rational end : Arrays.asList(stretch.from(), stretch.to())) {
                    if (end != null) {
                        denominator = denominator.lcm(end.denominator());
                        farthest = farthest.max(end.abs().floorTimes(Whole.ONE).plus(1));
                    }
                }
            }
        }
        Whole scale = denominator.twice();
        preferences = new Preferences(setup, proof.tolerance(), scale, budget);
        links = new LinkRules(setup, preferences, farthest.times(scale));
    }

    static Optional<String> flaw(Setup setup, Proof proof, Budget budget) {
        return new LayerChecker(setup, proof, budget).flaw(proof.layers());
    }

    private Optional<String> flaw(List<List<Proof.Stretch>> layers) {
        List<Points> before = List.of();
        for (int j = 0; j < layers.size(); j++) {
            budget.spend(1);
            List<Points> added = new ArrayList<>();
            layers.get(j).forEach(stretch -> absorb(span(stretch), added));
            added.sort(Comparator.comparing(Points::from));
            if (!added.isEmpty() && links.canEnd(added.get(added.size() - 1).to())) {
                return Optional.of("A point of layer " + (j + 1) + " can end a chain.");
            }
            if (j == 0 ? missesAStart() : missesASuccessor(before)) {
                return Optional.of("Layer " + (j + 1) + " misses a place that its proxy can take.");
            }
            before = added;
            if (!added.isEmpty()) {
                union.headMap(Objects.requireNonNull(union.floorKey(added.get(0).from())))
                        .clear();
            }
        }
        return Optional.empty();
    }

    private Points span(Proof.Stretch stretch) {
        Rational from = stretch.from();
        Rational to = stretch.to();
        return new Points(
                from == null
                        ? links.infinity().negate()
                        : preferences.point(from).plus(stretch.fromClosed() ? 0 : 1),
                to == null ? links.infinity() : preferences.point(to).minus(stretch.toClosed() ? 0 : 1));
    }

    /** Adds a span to U, and lists the parts of it that are new. */
    private void absorb(Points span, List<Points> added) {
        budget.spend(8);
        if (span.from().isAbove(span.to())) {
            return;
        }
        Map.Entry<Whole, Whole> below = union.floorEntry(span.from());
        Whole from = below != null && !below.getValue().plus(1).isBelow(span.from()) ? below.getKey() : span.from();
        NavigableMap<Whole, Whole> met = union.subMap(from, true, span.to().plus(1), true);
        Whole next = from;
        for (Map.Entry<Whole, Whole> old : met.entrySet()) {
            if (next.isBelow(old.getKey())) {
                added.add(new Points(next, old.getKey().minus(1)));
            }
            next = old.getValue().plus(1);
        }
        if (!next.isAbove(span.to())) {
            added.add(new Points(next, span.to()));
        }
        met.clear();
        union.put(from, span.to().max(next.minus(1)));
    }

    private boolean missesAStart() {
        Whole point = nextOutside(links.infinity().negate());
        return !point.isAbove(links.infinity()) && links.canStart(point);
    }

    /**
     * Whether some allowed point outside U can follow a point of the layer before. It goes through those points from
     * left to right. Among the earlier proxies that reach as far as the point, it need only try the rightmost: if any
     * can be followed, that one can.
     */
    private boolean missesASuccessor(List<Points> before) {
        Deque<Points> ahead = new ArrayDeque<>(before);
        Deque<AlikeProxies> passed = new ArrayDeque<>();
        Whole point = before.isEmpty()
                ? links.infinity().plus(1)
                : nextOutside(before.get(0).from());
        while (!point.isAbove(links.infinity())) {
            budget.spend(8);
            while (!ahead.isEmpty() && ahead.element().from().isBelow(point)) {
                pass(ahead.remove(), passed);
            }
            while (!passed.isEmpty() && passed.element().reach().isBelow(point)) {
                passed.pop();
            }
            if (passed.isEmpty()) {
                point = ahead.isEmpty()
                        ? links.infinity().plus(1)
                        : nextOutside(ahead.element().from());
                continue;
            }
            AlikeProxies nearest = passed.element();
            Whole inside = union.ceilingKey(point);
            Whole end = links.alikeUntil(point).min(links.allowedUntil(point)).min(nearest.reach());
            Points outside = new Points(point, inside == null ? end : end.min(inside.minus(1)));
            if (links.canFollow(nearest.span(), outside)) {
                return true;
            }
            point = nextOutside(outside.to().plus(1));
        }
        return false;
    }

    /**
     * Cuts a part of a layer into groups of alike proxies, and pushes them on the stack. A group leaves the stack when
     * a later one reaches at least as far.
     */
    private void pass(Points span, Deque<AlikeProxies> passed) {
        Whole from = span.from();
        while (!from.isAbove(span.to())) {
            budget.spend(8);
            Points alike = new Points(from, links.alikeUntil(from).min(span.to()));
            Whole reach = links.reach(alike);
            while (!passed.isEmpty() && !passed.element().reach().isAbove(reach)) {
                passed.pop();
            }
            passed.push(new AlikeProxies(alike, reach));
            from = alike.to().plus(1);
        }
    }

    /** The first allowed point at or after this one that is outside U; beyond infinity if there is none. */
    private Whole nextOutside(Whole from) {
        Whole point = links.nextAllowed(from);
        Map.Entry<Whole, Whole> below = union.floorEntry(point);
        while (below != null && !below.getValue().isBelow(point)) {
            budget.spend(8);
            point = links.nextAllowed(below.getValue().plus(1));
            below = union.floorEntry(point);
        }
        return point;
    }
}
