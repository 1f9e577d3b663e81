package dev.proxyline.internal.survey.verify;

import dev.proxyline.internal.number.Quotient;
import dev.proxyline.internal.survey.Survey;
import dev.proxyline.model.Budget;
import dev.proxyline.number.Rational;
import dev.proxyline.number.Whole;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The loss of a committee with equal votes: a transportation problem, solved exactly. The voters are let in one by one. Each goes to a
 * seat with room along the cheapest chain of others who move over, and the seats' prices rise so that nobody would rather be
 * elsewhere. At the end those prices show that no sharing-out costs less, and that is checked.
 */
public final class EqualShares {

    /** A voter's move from one seat to another. */
    private record Move(Whole cost, int voter) {}

    private final int seats;
    private final Budget budget;

    /** By voter and seat, over one denominator. */
    private final Whole[][] costs;

    private final Whole[][] flows;
    private final Whole[] room;
    private final Whole[] prices;

    /** From each seat to each other. Voters who have left stay in the queues until they come to the front. */
    private final List<PriorityQueue<Move>> moves;

    private final int stepsOfASum;

    private EqualShares(Whole[][] costs, Whole partOfASeat, int stepsOfASum, Budget budget) {
        this.costs = costs;
        this.stepsOfASum = stepsOfASum;
        this.budget = budget;
        seats = costs[0].length;
        flows = Stream.generate(() -> filled(Whole.ZERO)).limit(costs.length).toArray(Whole[][]::new);
        room = filled(partOfASeat);
        prices = filled(Whole.ZERO);
        moves = Stream.generate(() -> new PriorityQueue<>(1, Comparator.comparing(Move::cost)))
                .limit((long) seats * seats)
                .toList();
    }

    private Whole[] filled(Whole value) {
        Whole[] bySeat = new Whole[seats];
        Arrays.fill(bySeat, value);
        return bySeat;
    }

    /** Of a committee of these rows. Weights are counted in parts of one over the seats, so that each seat takes a whole number. */
    public static Rational loss(Survey survey, List<Integer> rows, Budget budget) {
        int[] voters = survey.people().voters();
        int seats = rows.size();
        budget.hold(seats * (120L * voters.length + 64L * seats));
        Quotient[][] gaps = IntStream.of(voters)
                .mapToObj(new Costs(survey, rows, budget)::from)
                .toArray(Quotient[][]::new);
        Map<Whole, Whole> factors = new HashMap<>();
        Stream.of(gaps).flatMap(Stream::of).forEach(gap -> factors.put(gap.denominator(), Whole.ONE));
        Whole common = Whole.ONE;
        for (Whole denominator : factors.keySet()) {
            budget.spend((8L + common.bitLength() / 16) * (1 + denominator.bitLength() / 256));
            common = common.lcm(denominator);
        }
        Whole over = common;
        budget.hold(over.fitsLong() ? 0 : seats * (128L + over.bitLength() / 4) * voters.length);
        factors.replaceAll((denominator, one) -> over.floorDiv(denominator));
        int steps = 1 + over.bitLength() / 256;
        Whole[][] costs = new Whole[voters.length][seats];
        for (int voter = 0; voter < voters.length; voter++) {
            budget.spend((long) seats * steps);
            for (int seat = 0; seat < seats; seat++) {
                Quotient gap = gaps[voter][seat];
                costs[voter][seat] = gap.numerator().times(Objects.requireNonNull(factors.get(gap.denominator())));
            }
        }
        Whole[] supplies = IntStream.of(voters)
                .mapToObj(row -> survey.people().weightNumerator(row).times(seats))
                .toArray(Whole[]::new);
        Whole sum = new EqualShares(costs, Costs.totalWeight(survey.people()), steps, budget).solve(supplies);
        return Rational.of(sum, over.times(seats)).times(Costs.factor(survey));
    }

    private Whole solve(Whole[] supplies) {
        Whole partOfASeat = room[0];
        for (int voter = 0; voter < supplies.length; voter++) {
            for (Whole left = supplies[voter]; left.signum() > 0; ) {
                left = left.minus(letIn(voter, left));
            }
        }
        Whole spent = Whole.ZERO;
        Whole bound = Stream.of(prices)
                .reduce(Whole.ZERO, Whole::plus)
                .times(partOfASeat)
                .negate();
        for (int voter = 0; voter < supplies.length; voter++) {
            budget.spend((long) seats * stepsOfASum);
            bound = bound.plus(Collections.min(Arrays.asList(paidBy(voter))).times(supplies[voter]));
            for (int seat = 0; seat < seats; seat++) {
                spent = flows[voter][seat].signum() == 0
                        ? spent
                        : spent.plus(costs[voter][seat].times(flows[voter][seat]));
            }
        }
        if (!spent.equals(bound)) {
            throw new IllegalStateException("The prices do not show that the sharing-out is the cheapest");
        }
        return spent;
    }

    private Whole[] paidBy(int voter) {
        Whole[] paid = new Whole[seats];
        Arrays.setAll(paid, seat -> costs[voter][seat].plus(prices[seat]));
        return paid;
    }

    /** Finds the cheapest chain by Dijkstra's method, and returns how much of the supply it took. */
    private Whole letIn(int voter, Whole supply) {
        Whole[] distance = paidBy(voter);
        int[] cameFrom = new int[seats];
        Arrays.fill(cameFrom, -1);
        BitSet reached = new BitSet();
        int seat = nearest(distance, reached);
        for (; room[seat].signum() == 0; seat = nearest(distance, reached)) {
            reached.set(seat);
            Whole base = distance[seat].minus(prices[seat]);
            for (int other = reached.nextClearBit(0); other < seats; other = reached.nextClearBit(other + 1)) {
                Whole further = base.plus(cheapestMove(seat, other).cost()).plus(prices[other]);
                if (further.isBelow(distance[other])) {
                    distance[other] = further;
                    cameFrom[other] = seat;
                }
            }
        }
        Whole whole = distance[seat];
        reached.stream().forEach(full -> prices[full] = prices[full].plus(whole).minus(distance[full]));
        Whole amount = supply.min(room[seat]);
        for (int to = seat; cameFrom[to] >= 0; to = cameFrom[to]) {
            amount = amount.min(flows[cheapestMove(cameFrom[to], to).voter()][cameFrom[to]]);
        }
        room[seat] = room[seat].minus(amount);
        for (; cameFrom[seat] >= 0; seat = cameFrom[seat]) {
            int mover = cheapestMove(cameFrom[seat], seat).voter();
            flows[mover][cameFrom[seat]] = flows[mover][cameFrom[seat]].minus(amount);
            arrive(mover, seat, amount);
        }
        arrive(voter, seat, amount);
        return amount;
    }

    /** Of the seats that are not reached yet. Among equals, one with room ends the search soonest. */
    private int nearest(Whole[] distance, BitSet reached) {
        budget.spend(1 + (long) seats * stepsOfASum / 2);
        int nearest = reached.nextClearBit(0);
        for (int seat = nearest; seat < seats; seat = reached.nextClearBit(seat + 1)) {
            int order = distance[seat].compareTo(distance[nearest]);
            nearest = order < 0 || (order == 0 && room[seat].isAbove(room[nearest])) ? seat : nearest;
        }
        return nearest;
    }

    private Move cheapestMove(int from, int to) {
        PriorityQueue<Move> queue = moves.get(from * seats + to);
        while (flows[queue.element().voter()][from].signum() == 0) {
            queue.remove();
        }
        return queue.element();
    }

    private void arrive(int voter, int seat, Whole amount) {
        budget.spend((long) seats * stepsOfASum);
        for (int other = 0; flows[voter][seat].signum() == 0 && other < seats; other++) {
            moves.get(seat * seats + other).add(new Move(costs[voter][other].minus(costs[voter][seat]), voter));
        }
        flows[voter][seat] = flows[voter][seat].plus(amount);
    }
}
