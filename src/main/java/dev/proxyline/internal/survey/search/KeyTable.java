package dev.proxyline.internal.survey.search;

import dev.proxyline.internal.choice.median.problem.Preferences;
import dev.proxyline.model.Budget;

/** Makes every voter's keys, and the {@link Lot} on the way, since that needs each voter's order of all sites too. */
final class KeyTable {

    /** The table is stored by site and made by voter, so several voters are stored together. */
    private static final int VOTERS_AT_A_TIME = 16;

    private final Roster roster;
    private final Keys keys;
    private final Lot lot;
    private final Measure.Gauge gauge;
    private final Budget budget;

    KeyTable(Roster roster, Keys keys, Lot lot, Budget budget) {
        this.roster = roster;
        this.keys = keys;
        this.lot = lot;
        this.budget = budget;
        gauge = roster.measure().to(roster.sites());
    }

    Preferences build() {
        int voters = roster.voters().length;
        int sites = roster.sites().length;
        budget.hold((16 + 4L * (voters + VOTERS_AT_A_TIME)) * sites);
        int[][] bySite = new int[sites][voters];
        int[][] byVoter = new int[VOTERS_AT_A_TIME][sites];
        for (int from = 0; from < voters; from += VOTERS_AT_A_TIME) {
            int count = Math.min(VOTERS_AT_A_TIME, voters - from);
            for (int i = 0; i < count; i++) {
                fill(from + i, byVoter[i]);
            }
            for (int site = 0; site < sites; site++) {
                int[] column = bySite[site];
                for (int i = 0; i < count; i++) {
                    column[from + i] = byVoter[i][site];
                }
            }
        }
        return new Preferences(bySite, keys.orderIsExact());
    }

    /** For the lot alone. */
    void walkThrough() {
        int[] row = new int[roster.sites().length];
        for (int voter = 0; voter < roster.voters().length; voter++) {
            fill(voter, row);
        }
    }

    private void fill(int voter, int[] row) {
        gauge.fill(roster.voters()[voter], row);
        keys.encode(voter, row);
        int ownSite = roster.ownSite(voter);
        if (ownSite >= 0) {
            row[ownSite] &= ~1;
        }
        lot.add(voter, row, keys);
    }
}
