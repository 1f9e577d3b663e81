package dev.proxyline.internal.survey.search;

import dev.proxyline.model.Budget;
import dev.proxyline.number.RadixOrder;
import dev.proxyline.number.Rational;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The expected loss of weighted votes if the free seats were drawn evenly from the sites. With r seats and m sites, the best site that
 * is drawn is a voter's t-th best, counted from 0, with the chance C(m − 1 − t, r − 1) / C(m, r). The voter follows that one or a fixed one.
 */
final class Lot {

    private final Roster roster;
    private final Keys keys;
    private final int[] fixedSites;
    private final int[] freeSites;
    private final int[] freeKeys;
    private final RadixOrder sorter;
    private final Budget budget;

    /** By place in a voter's order, as far as they are not 0. */
    private final double[] chances;

    private Lot(Roster roster, Keys keys, int seats, Budget budget) {
        this.roster = roster;
        this.keys = keys;
        this.budget = budget;
        fixedSites = roster.fixed().stream().toArray();
        freeSites = roster.freeSites();
        freeKeys = new int[freeSites.length];
        sorter = new RadixOrder(freeSites.length);
        int sites = freeSites.length;
        int drawn = seats - fixedSites.length;
        chances = new double[drawn == 0 ? 0 : sites - drawn + 1];
        double noneSoFar = 1;
        for (int place = 0; place < chances.length; place++) {
            chances[place] = noneSoFar * drawn / (sites - place);
            noneSoFar *= (double) (sites - place - drawn) / (sites - place);
        }
    }

    /** It takes the keys of all pairs. Like every approximate number in an answer, it is finite. */
    static double expectedLoss(Roster roster, Keys keys, int seats, Budget budget) {
        Lot lot = new Lot(roster, keys, seats, budget);
        Rational total = roster.totalWeight();
        double[] parts = new double[roster.voters().length];
        keys.preferences()
                .rowsFor(IntStream.range(0, roster.sites().length).toArray())
                .forEach((voter, own) -> parts[voter] = lot.expectedBy(voter, own)
                        * Rational.of(roster.weights()[voter], total.numerator())
                                .approximate());
        double factor = roster.tolerance() == null
                ? 1
                : total.times(roster.weightUnit()).approximate();
        return Math.min(Double.MAX_VALUE, Arrays.stream(parts).sum() * factor);
    }

    private double expectedBy(int voter, int[] own) {
        budget.spend(8 + own.length / 4);
        int fixed = -1;
        for (int site : fixedSites) {
            fixed = fixed < 0 || own[site] < own[fixed] ? site : fixed;
        }
        for (int i = 0; i < freeSites.length; i++) {
            freeKeys[i] = own[freeSites[i]] >> 1;
        }
        int[] order = sorter.of(freeKeys);
        double expected = chances.length == 0 ? lossAt(voter, fixed, own[fixed]) : 0;
        for (int place = 0; place < chances.length; place++) {
            int drawn = freeSites[order[place]];
            int followed = fixed >= 0 && own[fixed] < own[drawn] ? fixed : drawn;
            expected += chances[place] * lossAt(voter, followed, own[followed]);
        }
        return expected;
    }

    private double lossAt(int voter, int site, int key) {
        if (roster.tolerance() == null) {
            return keys.approximateGap(voter, site, key);
        }
        return Keys.letsDown(key) ? 1 : 0;
    }
}
