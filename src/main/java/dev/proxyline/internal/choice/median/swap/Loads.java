package dev.proxyline.internal.choice.median.swap;

import dev.proxyline.internal.choice.median.problem.ShareLimits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The weight that each seat of a {@link Following} carries, and how far that would miss the limits after a swap. */
final class Loads {

    private final ShareLimits limits;
    private final long[] load;

    /** The weight of the voters by the seats of their first and their second choice. */
    private final long[][] byChoices;

    /** For the newcomer who is being weighed: the weight that they take from each seat whichever seat is given up. */
    private final long[] taken;

    private long takenInAll;

    /** The further weight that they take from each seat if that one is given up. */
    private final long[] inherited;

    /** The part of {@link #byChoices} that would go to the newcomer, and not to its second choice. */
    private final long[][] diverted;

    private final List<int[]> divertedCells = new ArrayList<>();

    Loads(ShareLimits limits, int seats) {
        this.limits = limits;
        load = new long[seats];
        byChoices = new long[seats][seats];
        taken = new long[seats];
        inherited = new long[seats];
        diverted = new long[seats][seats];
    }

    /** Adds a voter, or with a sign of -1 takes them away. */
    void count(int voter, int firstSeat, int secondSeat, int sign) {
        load[firstSeat] += sign * limits.weight(voter);
        byChoices[firstSeat][secondSeat] += sign * limits.weight(voter);
    }

    void startWeighing() {
        Arrays.fill(taken, 0);
        Arrays.fill(inherited, 0);
        takenInAll = 0;
        for (int[] cell : divertedCells) {
            diverted[cell[0]][cell[1]] = 0;
        }
        divertedCells.clear();
    }

    /** As {@link RunningSum#draw}. */
    void draw(int voter, int firstSeat, int secondSeat, boolean comesFirst) {
        long weight = limits.weight(voter);
        if (diverted[firstSeat][secondSeat] == 0) {
            divertedCells.add(new int[] {firstSeat, secondSeat});
        }
        diverted[firstSeat][secondSeat] += weight;
        long atOnce = comesFirst ? weight : 0;
        taken[firstSeat] += atOnce;
        takenInAll += atOnce;
        inherited[firstSeat] += weight - atOnce;
    }

    long excess() {
        long excess = 0;
        for (long carried : load) {
            excess += limits.roundedExcess(carried);
        }
        return excess;
    }

    long excessAfter(int seat) {
        long excess = limits.roundedExcess(takenInAll + inherited[seat]);
        for (int other = 0; other < load.length; other++) {
            if (other != seat) {
                excess += limits.roundedExcess(
                        load[other] - taken[other] + byChoices[seat][other] - diverted[seat][other]);
            }
        }
        return excess;
    }
}
