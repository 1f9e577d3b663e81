package dev.proxyline.internal.choice.median.problem;

import java.util.stream.IntStream;

/**
 * A key for each voter and site. A voter follows the chosen site with the least key, and of equal ones the first. An {@link Aim}
 * reads its costs from the key. A key's lowest bit only breaks ties, and has no part in any cost.
 */
public final class Preferences {

    private final int[][] keysBySite;
    private final boolean exact;

    /**
     * Takes over a table.
     *
     * @param keysBySite for each of at least one site, a key for each voter, from 0 to below {@link Integer#MAX_VALUE}
     * @param exact whether keys that agree but for the lowest bit always stand for the same exact costs
     */
    public Preferences(int[][] keysBySite, boolean exact) {
        this.keysBySite = keysBySite;
        this.exact = exact;
    }

    public int voters() {
        return keysBySite[0].length;
    }

    public int sites() {
        return keysBySite.length;
    }

    /** One key for each voter, which the caller must not change. */
    public int[] keysFor(int site) {
        return keysBySite[site];
    }

    /** A voter's key and its site in one word, so that the less of two is the one that the voter follows. */
    public static long choice(int key, int site) {
        return (long) key << 32 | site;
    }

    public static int keyOf(long choice) {
        return (int) (choice >>> 32);
    }

    public static int siteOf(long choice) {
        return (int) choice;
    }

    /** A number that sites share if they are {@linkplain #areAlike alike}. */
    public int fingerprint(int site) {
        int hash = 0;
        for (int key : keysBySite[site]) {
            hash = 31 * hash + (key >> 1);
        }
        return hash;
    }

    /** Whether it is known that two sites cost every voter the same. */
    public boolean areAlike(int site, int other) {
        int[] first = keysBySite[site];
        int[] second = keysBySite[other];
        return exact && IntStream.range(0, first.length).allMatch(voter -> first[voter] >> 1 == second[voter] >> 1);
    }
}
