package dev.proxyline.internal.survey.search;

import dev.proxyline.model.Budget;
import dev.proxyline.number.RadixOrder;
import dev.proxyline.number.Rational;
import java.util.stream.IntStream;

/**
 * The expected loss if the free seats were drawn evenly from the sites. With r seats and m sites, the best site that is drawn is
 * a voter's t-th best, counted from 0, with the chance C(m − 1 − t, r − 1) / C(m, r). The voter follows that one or a fixed one.
 */
final class Lot {

    private final Roster roster;
    private final int[] fixedSites;
    private final int[] freeSites;
    private final int[] freeKeys;
    private final RadixOrder sorter;
    private final Budget budget;
    private final Rational totalWeight;

    /** By place in a voter's order, as far as they are not 0. */
    private final double[] chances;

    private double meanLoss;

    Lot(Roster roster, int seats, Budget budget) {
        this.roster = roster;
        this.budget = budget;
        fixedSites = roster.fixed().stream().toArray();
        freeSites = IntStream.range(0, roster.sites().length)
                .filter(site -> !roster.fixed().get(site))
                .toArray();
        freeKeys = new int[freeSites.length];
        sorter = new RadixOrder(freeSites.length);
        totalWeight = roster.totalWeight();
        int sites = freeSites.length;
        int drawn = seats - fixedSites.length;
        chances = new double[drawn == 0 ? 0 : sites - drawn + 1];
        double noneSoFar = 1;
        for (int place = 0; place < chances.length; place++) {
            chances[place] = noneSoFar * drawn / (sites - place);
            noneSoFar *= (double) (sites - place - drawn) / (sites - place);
        }
    }

    /** Counts the voter whose keys were just made. */
    void add(int voter, int[] keysBySite, Keys keys) {
        budget.spend(8 + keysBySite.length / 4);
        int fixedKey = Integer.MAX_VALUE;
        for (int site : fixedSites) {
            fixedKey = Math.min(fixedKey, keysBySite[site]);
        }
        for (int i = 0; i < freeSites.length; i++) {
            freeKeys[i] = keysBySite[freeSites[i]] >> 1;
        }
        int[] order = sorter.of(freeKeys);
        double expected = chances.length == 0 ? lossAt(fixedKey, keys) : 0;
        for (int place = 0; place < chances.length; place++) {
            expected += chances[place] * lossAt(Math.min(fixedKey, freeKeys[order[place]] << 1), keys);
        }
        meanLoss += expected
                * Rational.of(roster.weights()[voter], totalWeight.numerator()).approximate();
    }

    private double lossAt(int key, Keys keys) {
        if (roster.tolerance() == null) {
            return keys.approximateGap(key);
        }
        return Keys.letsDown(key) ? 1 : 0;
    }

    /** Once every voter is counted. Like every approximate number in an answer, it is finite. */
    double expectedLoss() {
        double factor = roster.tolerance() == null
                ? 1
                : totalWeight.times(roster.weightUnit()).approximate();
        return Math.min(Double.MAX_VALUE, meanLoss * factor);
    }
}
