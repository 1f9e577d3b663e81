package dev.proxyline.internal.choice.median.problem;

import dev.proxyline.model.Budget;
import dev.proxyline.number.Whole;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Shares the voters out among the seats at the least cost, so that each seat gets the same supply. Each seat has a price, and voters
 * are only ever where cost and price together are least. Supply then moves along shortest paths from a seat that has too much to one
 * that has too little, and the prices rise to keep that true. Good prices to start from leave little to move.
 */
final class Transport {

    private final Supplies supplies;
    private final int voters;
    private final int seats;
    private final int voterBits;
    private final Budget budget;

    /** By seat and voter. */
    private final long[][] flows;

    /** What each seat has above its part. */
    private final long[] surplus;

    /** From one seat to another: the first one's voters, by what the move costs. A seat's are only made when a path reaches it. */
    private final LongHeap[][] moves;

    private final boolean[] hasMoves;
    private final int[] members;
    private final long[] distance;
    private final int[] cameFrom;

    /** The seats, of which a search for a path puts those that it has reached first. */
    private final int[] order;

    private long[][] costs = {};
    private long[] prices = {};

    Transport(Supplies supplies, int voters, int seats, Budget budget) {
        this.supplies = supplies;
        this.voters = voters;
        this.seats = seats;
        this.budget = budget;
        voterBits = Whole.of(voters).bitLength();
        flows = new long[seats][voters];
        surplus = new long[seats];
        moves = new LongHeap[seats][0];
        hasMoves = new boolean[seats];
        members = new int[voters + 1];
        distance = new long[seats];
        cameFrom = new int[seats];
        order = IntStream.range(0, seats).toArray();
    }

    /**
     * The least cost, or else a lower bound on it that is above the limit.
     *
     * @param unitCosts by seat and voter
     * @param startPrices are replaced by the best ones, of which the least is 0
     */
    long solve(long[][] unitCosts, long[] startPrices, long limit) {
        costs = unitCosts;
        prices = startPrices;
        long bound = sendEachToTheCheapest();
        for (int source = fullest(); surplus[source] > 0 && bound <= limit; source = fullest()) {
            bound += relieve(source);
        }
        long least = LongStream.of(prices).min().orElseThrow();
        Arrays.setAll(prices, seat -> prices[seat] - least);
        return bound;
    }

    /** Returns what the voters pay, less what the seats' parts are priced at. No sharing-out costs less. */
    private long sendEachToTheCheapest() {
        budget.spend(Work.onCells((2L * seats + 6) * voters));
        long bound = 0;
        for (int seat = 0; seat < seats; seat++) {
            Arrays.fill(flows[seat], 0);
            surplus[seat] = -supplies.perSeat();
            hasMoves[seat] = false;
            bound -= prices[seat] * supplies.perSeat();
        }
        for (int voter = 0; voter < voters; voter++) {
            int cheapest = 0;
            long least = Long.MAX_VALUE;
            for (int seat = 0; seat < seats; seat++) {
                long paid = costs[seat][voter] + prices[seat];
                if (paid < least || (paid == least && surplus[seat] < surplus[cheapest])) {
                    least = paid;
                    cheapest = seat;
                }
            }
            flows[cheapest][voter] = supplies.of(voter);
            surplus[cheapest] += supplies.of(voter);
            bound += least * supplies.of(voter);
        }
        return bound;
    }

    private int fullest() {
        int fullest = 0;
        for (int seat = 1; seat < seats; seat++) {
            fullest = surplus[seat] > surplus[fullest] ? seat : fullest;
        }
        return fullest;
    }

    /** Finds the nearest seat with room by Dijkstra's method, and moves supply there. Returns how far the bound rose. */
    private long relieve(int source) {
        Arrays.fill(distance, Long.MAX_VALUE);
        distance[source] = 0;
        int reached = 0;
        int seat = reachNearest(reached++);
        for (; surplus[seat] >= 0; seat = reachNearest(reached++)) {
            LongHeap[] from = movesFrom(seat);
            for (int place = reached; place < seats; place++) {
                int other = order[place];
                long further = distance[seat] + (from[other].least() >> voterBits) + prices[other] - prices[seat];
                if (further < distance[other]) {
                    distance[other] = further;
                    cameFrom[other] = seat;
                }
            }
        }
        budget.spend(2 + Work.onCells(4L * reached * seats));
        long gain = 0;
        for (int place = 0; place < reached; place++) {
            long rise = distance[seat] - distance[order[place]];
            prices[order[place]] += rise;
            gain += rise * surplus[order[place]];
        }
        moveAlongPath(source, seat);
        return gain;
    }

    /** Puts the nearest of the seats from this place on there, and returns it. Among equals, one with room ends the search soonest. */
    private int reachNearest(int place) {
        int nearest = place;
        for (int other = place + 1; other < seats; other++) {
            long gap = Long.compare(distance[order[other]], distance[order[nearest]]);
            nearest = gap < 0 || (gap == 0 && surplus[order[other]] < 0) ? other : nearest;
        }
        int seat = order[nearest];
        order[nearest] = order[place];
        order[place] = seat;
        return seat;
    }

    private LongHeap[] movesFrom(int seat) {
        if (!hasMoves[seat]) {
            int count = 0;
            for (int voter = 0; voter < voters; voter++) {
                members[count] = voter;
                count += (int) (-flows[seat][voter] >>> 63);
            }
            budget.spend(Work.onCells(voters + (8L * count + 8) * seats));
            if (moves[seat].length == 0) {
                moves[seat] = Stream.generate(LongHeap::new).limit(seats).toArray(LongHeap[]::new);
            }
            for (int other = 0; other < seats; other++) {
                long[] entries = moves[seat][other].refill(count);
                for (int i = 0; i < count; i++) {
                    entries[i] = move(members[i], seat, other);
                }
            }
            hasMoves[seat] = true;
        }
        return moves[seat];
    }

    /** What the move costs, above the voter, in one word. */
    private long move(int voter, int from, int to) {
        return (costs[to][voter] - costs[from][voter]) << voterBits | voter;
    }

    private int voterOf(long move) {
        return (int) move & ((1 << voterBits) - 1);
    }

    /** It goes backwards, so that each seat gives up its voter before it gets another. */
    private void moveAlongPath(int source, int target) {
        long amount = Math.min(surplus[source], -surplus[target]);
        for (int to = target; to != source; to = cameFrom[to]) {
            amount = Math.min(amount, flows[cameFrom[to]][voterOf(moves[cameFrom[to]][to].least())]);
        }
        surplus[source] -= amount;
        surplus[target] += amount;
        for (int to = target; to != source; to = cameFrom[to]) {
            budget.spend(2 + seats / 4);
            int from = cameFrom[to];
            int voter = voterOf(moves[from][to].least());
            for (int other = 0; hasMoves[to] && flows[to][voter] == 0 && other < seats; other++) {
                moves[to][other].add(move(voter, to, other));
            }
            flows[to][voter] += amount;
            flows[from][voter] -= amount;
            for (LongHeap heap : moves[from]) {
                while (!heap.isEmpty() && flows[from][voterOf(heap.least())] == 0) {
                    heap.removeLeast();
                }
            }
        }
    }
}
