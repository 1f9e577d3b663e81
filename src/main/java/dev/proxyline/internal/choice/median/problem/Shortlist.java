package dev.proxyline.internal.choice.median.problem;

import dev.proxyline.model.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The sites that a search works on. Good proxies come from a few hundred people, so the keys of the others need not be kept. The list
 * begins with sites by lot, and others join as a {@link Scout} or the bound's multipliers ask for them. A problem that fits whole
 * is the case where everyone is on it.
 */
public final class Shortlist {

    /**
     * How long the list is, beyond a committee's own members. Tests lower these, so that small problems go through a list too.
     *
     * @param drawn so many sites begin it
     * @param most it never grows longer
     */
    public record Lengths(int drawn, int most) {

        /** The keys of this many pairs take 160 MB. */
        public static final long MOST_PAIRS = 40_000_000;

        public static Lengths usual(int voters, int seats) {
            int room = (int) Math.min(Integer.MAX_VALUE / 2, MOST_PAIRS / voters);
            return new Lengths(Math.max(100, 2 * seats), Math.max(Math.max(200, 2 * seats), room));
        }
    }

    private final MedianProblem problem;
    private final int seats;
    private final Lengths lengths;
    private final Budget budget;
    private final Random random = new Random(0);
    private int[] sites = {};

    public Shortlist(MedianProblem problem, int seats, Lengths lengths, Budget budget) {
        this.problem = problem;
        this.seats = seats;
        this.lengths = lengths;
        this.budget = budget;
    }

    /** In random order, since a descent that meets alike sites in a row makes many small swaps. The caller must not change the array. */
    public int[] sites() {
        return sites;
    }

    /** The most sites that it holds. */
    public int room() {
        return lengths.most() + seats;
    }

    public boolean isWhole() {
        return sites.length == problem.sites();
    }

    /** Lists everyone if there is room, and says whether there is. */
    public boolean listEveryone() {
        if (!isWhole() && problem.sites() <= room()) {
            list(IntStream.range(0, problem.sites()));
        }
        return isWhole();
    }

    /** Lists a committee and sites by lot. Where that would be a good part of all, or nothing could find the others, it lists everyone. */
    public void draw(int[] committee) {
        boolean fewOthers = problem.sites() <= 2 * lengths.drawn() + seats;
        if (!((fewOthers || problem.scout() == null) && listEveryone())) {
            list(IntStream.concat(IntStream.of(committee), random.ints(lengths.drawn(), 0, problem.sites())));
        }
    }

    /** Lists a committee, and for each member the sites that would serve their followers best. Some of those keep the quotas as they are. */
    public void renewAround(int[] committee) {
        Scout scout = problem.scout();
        if (scout == null || isWhole()) {
            return;
        }
        int each = Math.max(1, lengths.drawn() / seats);
        Leaders[] anyone = Stream.generate(() -> new Leaders(each)).limit(seats).toArray(Leaders[]::new);
        Leaders[] allowed =
                Stream.generate(() -> new Leaders(each)).limit(seats).toArray(Leaders[]::new);
        QuotaTally tally = new QuotaTally(problem.quotas(), committee);
        scout.survey(seatsFollowed(committee), seats, (site, costs) -> {
            for (int seat = 0; seat < seats; seat++) {
                if (allowed[seat].wants(costs[seat])) {
                    anyone[seat].offer(site, costs[seat]);
                    if (tally.missedAfterSwap(committee[seat], site) == 0) {
                        allowed[seat].offer(site, costs[seat]);
                    }
                }
            }
        });
        IntStream found = Stream.concat(Stream.of(allowed), Stream.of(anyone)).flatMapToInt(Leaders::sites);
        list(IntStream.concat(IntStream.of(committee), found));
    }

    private int[] seatsFollowed(int[] committee) {
        budget.spend(Work.onCells(2L * seats * problem.voters()));
        int[] seatOfVoter = new int[problem.voters()];
        problem.preferences().rowsFor(committee).forEach((voter, keys) -> {
            for (int seat = 1; seat < keys.length; seat++) {
                seatOfVoter[voter] = keys[seat] < keys[seatOfVoter[voter]] ? seat : seatOfVoter[voter];
            }
        });
        return seatOfVoter;
    }

    /** Replaces the list by the first of these sites, as far as there is room. They may repeat. */
    public void list(IntStream wanted) {
        BitSet listed = new BitSet();
        wanted.distinct().limit(room()).forEach(listed::set);
        budget.spend(Work.onCells(problem.sites()) + listed.cardinality());
        problem.preferences().makeRoom(listed, room());
        List<Integer> shuffled = listed.stream().boxed().collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(shuffled, random);
        sites = shuffled.stream().mapToInt(Integer::intValue).toArray();
    }

    /** The few sites with the least cost so far, from the cheapest on. */
    private static final class Leaders {

        private final int[] sites;
        private final float[] costs;

        Leaders(int count) {
            sites = new int[count];
            costs = new float[count];
            Arrays.fill(sites, -1);
            Arrays.fill(costs, Float.POSITIVE_INFINITY);
        }

        boolean wants(float cost) {
            return cost < costs[costs.length - 1];
        }

        void offer(int site, float cost) {
            if (wants(cost)) {
                int place = costs.length - 1;
                for (; place > 0 && costs[place - 1] > cost; place--) {
                    costs[place] = costs[place - 1];
                    sites[place] = sites[place - 1];
                }
                costs[place] = cost;
                sites[place] = site;
            }
        }

        IntStream sites() {
            return IntStream.of(sites).filter(site -> site >= 0);
        }
    }
}
