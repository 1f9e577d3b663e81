package dev.proxyline.internal.plane.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * A quick first choice for the least tolerance, which uses all the seats. A voter is near their favourite, so the worst gap is
 * about the greatest distance from a candidate to the nearest proxy. That makes it the k-center problem. This picks proxies farthest
 * first, as Gonzalez does, and then moves each to the centre of its candidates, as Lloyd does. It works on the rough grid, and
 * proves nothing.
 */
final class CentredChoice {

    private static final int MOST_STARTS = 12;
    private static final int MOST_ROUNDS = 30;

    /** No further start or round begins after this many steps. */
    private static final long MOST_STEPS = 2_000_000;

    private final ScaledProblem problem;
    private final int seats;
    private final long lastStep;
    private final BitSet fixed;
    private BitSet best = new BitSet();
    private long leastRadius = Long.MAX_VALUE;

    private CentredChoice(ScaledProblem problem, int seats) {
        this.problem = problem;
        this.seats = seats;
        fixed = problem.allowed().fixed();
        lastStep = problem.budget().steps() + MOST_STEPS;
    }

    /** The seats are enough for the fixed proxies, and no more than there are places. */
    static BitSet find(ScaledProblem problem, int seats) {
        CentredChoice search = new CentredChoice(problem, seats);
        Random random = new Random(0);
        int starts = 0;
        do {
            search.centre(search.farthestFirst(random.nextInt(problem.candidateCount())));
        } while (++starts < Math.min(MOST_STARTS, 1 + problem.candidateCount() / 32) && search.hasStepsLeft());
        return search.best;
    }

    private boolean hasStepsLeft() {
        return problem.budget().steps() < lastStep;
    }

    private BitSet farthestFirst(int firstCandidate) {
        BitSet chosen = (BitSet) fixed.clone();
        long[] gaps = new long[problem.candidateCount()];
        Arrays.fill(gaps, Long.MAX_VALUE);
        int farthest = firstCandidate;
        for (int place : fixed.stream().toArray()) {
            farthest = narrow(gaps, place);
        }
        while (chosen.cardinality() < seats) {
            int place = freePlaceNearest(problem.candidate(farthest), chosen);
            chosen.set(place);
            // The place may be too far away to help this candidate, who must not draw all further seats.
            gaps[farthest] = 0;
            farthest = narrow(gaps, place);
        }
        return chosen;
    }

    /** Takes a new proxy into each candidate's distance from the nearest, and returns the candidate who is farthest. */
    private int narrow(long[] gaps, int place) {
        problem.budget().spend(1 + gaps.length / 8);
        int farthest = 0;
        for (int i = 0; i < gaps.length; i++) {
            gaps[i] = Math.min(gaps[i], problem.candidate(i).roughSquaredTo(problem.place(place)));
            farthest = gaps[i] > gaps[farthest] ? i : farthest;
        }
        return farthest;
    }

    private int freePlaceNearest(ScaledPoint point, BitSet chosen) {
        problem.budget().spend(1 + problem.placeCount() / 8);
        int nearest = chosen.nextClearBit(0);
        for (int place = nearest; place < problem.placeCount(); place = chosen.nextClearBit(place + 1)) {
            if (point.roughSquaredTo(problem.place(place)) < point.roughSquaredTo(problem.place(nearest))) {
                nearest = place;
            }
        }
        return nearest;
    }

    private void centre(BitSet start) {
        BitSet previous = new BitSet();
        BitSet chosen = start;
        for (int round = 0;
                round < MOST_ROUNDS && !chosen.equals(previous) && (round == 0 || hasStepsLeft());
                round++) {
            previous = chosen;
            chosen = moveToCentres(chosen.stream().toArray());
        }
    }

    /** Moves each proxy to that one of the places around it from which its farthest candidate is nearest. */
    private BitSet moveToCentres(int[] proxies) {
        List<List<Integer>> candidates = byNearest(proxies, problem.candidateCount(), problem::candidate);
        List<List<Integer>> around = byNearest(proxies, problem.placeCount(), problem::place);
        BitSet moved = new BitSet();
        long radius = 0;
        for (int i = 0; i < proxies.length; i++) {
            int centre = proxies[i];
            long least = reach(centre, candidates.get(i), Long.MAX_VALUE);
            for (int place : fixed.get(centre) ? List.<Integer>of() : around.get(i)) {
                long reach = reach(place, candidates.get(i), least);
                if (reach < least) {
                    least = reach;
                    centre = place;
                }
            }
            moved.set(centre);
            radius = Math.max(radius, least);
        }
        if (radius < leastRadius) {
            leastRadius = radius;
            best = moved;
        }
        return moved;
    }

    /** For each proxy, the indices of the points to which it is nearest. */
    private List<List<Integer>> byNearest(int[] proxies, int count, IntFunction<ScaledPoint> points) {
        List<List<Integer>> groups = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(proxies.length)
                .toList();
        for (int index = 0; index < count; index++) {
            problem.budget().spend(1 + proxies.length / 8);
            ScaledPoint point = points.apply(index);
            int nearest = 0;
            long least = Long.MAX_VALUE;
            for (int i = 0; i < proxies.length; i++) {
                long distance = point.roughSquaredTo(problem.place(proxies[i]));
                if (distance < least) {
                    least = distance;
                    nearest = i;
                }
            }
            groups.get(nearest).add(index);
        }
        return groups;
    }

    /**
     * How far a place's favourite is from the farthest of some candidates, or any figure from {@code enough} on. A candidate who is
     * that far moves to the front of the list, as they are likely to rule out the next place too.
     */
    private long reach(int place, List<Integer> candidates, long enough) {
        ScaledPoint vote = problem.candidate(problem.favoritesOfPlace(place)[0]);
        long reach = 0;
        int seen = 0;
        while (seen < candidates.size() && reach < enough) {
            reach = Math.max(reach, vote.roughSquaredTo(problem.candidate(candidates.get(seen++))));
        }
        if (reach >= enough && seen > 0) {
            Collections.rotate(candidates.subList(0, seen), 1);
        }
        problem.budget().spend(1 + seen / 8);
        return reach;
    }
}
