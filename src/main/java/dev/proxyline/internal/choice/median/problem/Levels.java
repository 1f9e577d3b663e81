package dev.proxyline.internal.choice.median.problem;

import org.jspecify.annotations.Nullable;

/** Reads from a voter's key the whole number to which their cost is proportional. */
public final class Levels {

    private final int shift;
    private final int mask;
    private final int @Nullable [][] byVoter;
    private final int greatest;

    private Levels(int shift, int mask, int @Nullable [][] byVoter, int greatest) {
        this.shift = shift;
        this.mask = mask;
        this.byVoter = byVoter;
        this.greatest = Math.max(1, greatest);
    }

    /** The level is the key without its lowest bits. */
    public static Levels inUpperBits(int shift, int greatest) {
        return new Levels(shift, -1, null, greatest);
    }

    /** The level is one bit of the key. */
    public static Levels inBit(int bit) {
        return new Levels(bit, 1, null, 1);
    }

    /** The key without its lowest bits is an index into the voter's own list of levels. */
    public static Levels listed(int shift, int[][] byVoter, int greatest) {
        return new Levels(shift, -1, byVoter, greatest);
    }

    public int of(int voter, int key) {
        int bits = key >>> shift & mask;
        return byVoter == null ? bits : byVoter[voter][bits];
    }

    int greatest() {
        return greatest;
    }
}
