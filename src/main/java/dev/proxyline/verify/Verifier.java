package dev.proxyline.verify;

import dev.proxyline.model.Budget;
import dev.proxyline.model.Candidates;
import dev.proxyline.model.ListView;
import dev.proxyline.model.TieBreak;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Checks Definition 2 of <i>Representative Proxy Voting</i> for every voter between the extreme candidates, in O(m + k).
 *
 * <p>A voter's favourite changes only halfway between two candidates, and their proxy only halfway between two proxies.
 * Between neighbouring halfway points all voters are therefore alike, and one pass over those stretches checks them all.
 * A voter exactly on such a point breaks both ties the same way, and so is like the stretch on that side. A voter beyond
 * the extremes fares no worse than those just inside.
 */
public final class Verifier {

    /** Voters from {@code from} to {@code to}, who favour one candidate and delegate to one proxy. */
    private record Stretch(Whole from, Whole to, int candidate, int proxy, Whole gap) {}

    private static final Comparator<Stretch> WORST_FIRST =
            Comparator.comparing(Stretch::gap).reversed().thenComparing(Stretch::from);

    /** Points on a common scale that is fine enough for their halfway points. */
    private record Scaled(RationalList points, Whole halfFactor) {

        Whole at(int index) {
            return points.numerator(index).times(halfFactor).twice();
        }

        boolean hasNext(int index) {
            return index + 1 < points.size();
        }

        Whole halfwayAfter(int index) {
            return points.numerator(index).plus(points.numerator(index + 1)).times(halfFactor);
        }
    }

    private final Candidates given;
    private final Whole scale;
    private final Scaled candidates;
    private final Scaled proxies;
    private final int[] favorites;
    private final Budget budget;
    private final PriorityQueue<Stretch> worstStretches = new PriorityQueue<>(WORST_FIRST.reversed());
    private boolean dependsOnTies;
    private int violationCount;
    private Whole worstGap = Whole.ZERO;
    private Whole farthestVoter = Whole.ZERO;
    private Whole worstDistance = Whole.of(-1);

    private Verifier(Candidates given, RationalList proxyPositions, Budget budget) {
        this.given = given;
        this.budget = budget;
        RationalList positions = given.positions();
        Whole common = positions.denominator().lcm(proxyPositions.denominator());
        scale = common.twice();
        candidates = new Scaled(positions, common.floorDiv(positions.denominator()));
        proxies = new Scaled(proxyPositions, common.floorDiv(proxyPositions.denominator()));
        favorites = new int[proxyPositions.size()];
    }

    /**
     * Checks an arrangement.
     *
     * @param proxies at least one, strictly ascending
     * @param tolerance in the candidates' units
     * @param maxViolations how many violations to describe; all are counted
     */
    public static Verdict verify(
            Candidates candidates,
            RationalList proxies,
            TieBreak tieBreak,
            Rational tolerance,
            int maxViolations,
            Budget budget) {
        requireAscending(proxies);
        Verifier verifier = new Verifier(candidates, proxies, budget);
        verifier.findFavorites(tieBreak);
        verifier.visitStretches(tolerance.floorTimes(candidates.positions().denominator()), maxViolations);
        return verifier.verdict();
    }

    private static void requireAscending(RationalList proxies) {
        boolean ascending = !proxies.isEmpty();
        for (int i = 1; ascending && i < proxies.size(); i++) {
            ascending = proxies.numerator(i - 1).isBelow(proxies.numerator(i));
        }
        if (!ascending) {
            throw new IllegalArgumentException("An arrangement is one or more proxies in strictly ascending order");
        }
    }

    private void findFavorites(TieBreak tieBreak) {
        int candidate = 0;
        for (int proxy = 0; proxy < favorites.length; proxy++) {
            Whole position = proxies.at(proxy);
            while (candidates.hasNext(candidate)
                    && candidates.halfwayAfter(candidate).isBelow(position)) {
                budget.spend(1);
                candidate++;
            }
            boolean tied = candidates.hasNext(candidate)
                    && candidates.halfwayAfter(candidate).equals(position);
            dependsOnTies |= tied;
            favorites[proxy] = tied && tieBreak == TieBreak.RIGHT ? candidate + 1 : candidate;
        }
    }

    /** The tolerance is in the units of the candidates' numerators, as the gaps are. */
    private void visitStretches(Whole tolerance, int maxViolations) {
        Whole last = candidates.at(given.size() - 1);
        Whole from = candidates.at(0);
        int candidate = 0;
        for (int proxy = 0; from.isBelow(last); proxy++) {
            Whole to = proxies.hasNext(proxy) ? proxies.halfwayAfter(proxy).min(last) : last;
            if (to.isAbove(from)) {
                noteDistance(from, proxy);
                noteDistance(to, proxy);
                while (candidates.hasNext(candidate)
                        && !candidates.halfwayAfter(candidate).isAbove(from)) {
                    candidate++;
                }
                visit(candidate, proxy, from, to, tolerance, maxViolations);
                while (candidates.hasNext(candidate)
                        && candidates.halfwayAfter(candidate).isBelow(to)) {
                    visit(++candidate, proxy, from, to, tolerance, maxViolations);
                }
                from = to;
            }
        }
    }

    /** Checks those voters of a proxy, who stand from {@code from} to {@code to}, who favour one candidate. */
    private void visit(int candidate, int proxy, Whole from, Whole to, Whole tolerance, int maxViolations) {
        budget.spend(1);
        RationalList positions = given.positions();
        int other = favorites[proxy];
        Whole gap =
                positions.numerator(Math.max(candidate, other)).minus(positions.numerator(Math.min(candidate, other)));
        if (gap.isAbove(worstGap)) {
            worstGap = gap;
        }
        if (gap.isAbove(tolerance)) {
            violationCount++;
            worstStretches.add(new Stretch(
                    candidate == 0 ? from : from.max(candidates.halfwayAfter(candidate - 1)),
                    candidates.hasNext(candidate) ? to.min(candidates.halfwayAfter(candidate)) : to,
                    candidate,
                    proxy,
                    gap));
            if (worstStretches.size() > maxViolations) {
                worstStretches.remove();
            }
        }
    }

    private void noteDistance(Whole voter, int proxy) {
        Whole distance = voter.minus(proxies.at(proxy)).abs();
        if (distance.isAbove(worstDistance)) {
            worstDistance = distance;
            farthestVoter = voter;
        }
    }

    private Verdict verdict() {
        List<Violation> violations =
                worstStretches.stream().sorted(WORST_FIRST).map(this::describe).toList();
        return new Verdict(
                Rational.of(worstGap, given.positions().denominator()),
                violationCount,
                violations,
                Rational.of(farthestVoter, scale),
                Rational.of(worstDistance, scale),
                proxies.points(),
                ListView.of(favorites.length, proxy -> given.get(favorites[proxy])),
                dependsOnTies);
    }

    private Violation describe(Stretch stretch) {
        budget.spend(scale.bitLength());
        Rational from = Rational.of(stretch.from(), scale);
        Rational to = Rational.of(stretch.to(), scale);
        return new Violation(
                from.shortDecimalBelow(to),
                from,
                to,
                given.get(stretch.candidate()),
                proxies.points().get(stretch.proxy()),
                given.get(favorites[stretch.proxy()]),
                Rational.of(stretch.gap(), given.positions().denominator()));
    }
}
