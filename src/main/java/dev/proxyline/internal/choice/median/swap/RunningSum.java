package dev.proxyline.internal.choice.median.swap;

import dev.proxyline.internal.choice.median.problem.RoundedAim;

/** One aim's sum for a {@link Following}, and what it would be after a swap. */
final class RunningSum {

    private final RoundedAim aim;
    private final long[] firstCost;
    private final long[] secondCost;

    /** For each seat, what is added if it is left empty and its voters go to their second choices. */
    private final long[] ifVacated;

    private long total;

    /** For the newcomer who is being weighed: the change whichever seat they take, and the further one for each seat. */
    private long change;

    private final long[] changeBySeat;

    RunningSum(RoundedAim aim, int voters, int seats) {
        this.aim = aim;
        firstCost = new long[voters];
        secondCost = new long[voters];
        ifVacated = new long[seats];
        changeBySeat = new long[seats];
    }

    void add(int voter, int seat, int firstKey, int secondKey) {
        firstCost[voter] = aim.cost(voter, firstKey);
        secondCost[voter] = aim.cost(voter, secondKey);
        total += firstCost[voter];
        ifVacated[seat] += secondCost[voter] - firstCost[voter];
    }

    void remove(int voter, int seat) {
        total -= firstCost[voter];
        ifVacated[seat] -= secondCost[voter] - firstCost[voter];
    }

    void startWeighing() {
        change = 0;
        System.arraycopy(ifVacated, 0, changeBySeat, 0, ifVacated.length);
    }

    /** Counts a voter who likes the newcomer better than their second choice, and than their first if {@code comesFirst} is -1 and not 0. */
    void draw(int voter, int seat, int key, long comesFirst) {
        long cost = aim.cost(voter, key);
        long atOnce = (cost - firstCost[voter]) & comesFirst;
        change += atOnce;
        changeBySeat[seat] += cost - secondCost[voter] - atOnce;
    }

    long total() {
        return total;
    }

    long after(int seat) {
        return total + change + changeBySeat[seat];
    }
}
