package dev.proxyline.internal.plane.search;

import dev.proxyline.number.Whole;

/**
 * The exact point (x/w, y/w) on an {@link IntegerScale}, with w above 0. Given points have w = 1.
 *
 * <p>It also has rough coordinates, rounded down to a grid of 2<sup>30</sup> steps a side. They settle nearly every comparison
 * in machine words. A rough difference is off by less than one step, so a rough squared distance is off by less than
 * 2<sup>32</sup> + 2. Comparisons that are closer than {@link #DOUBT} are made exactly.
 */
record ScaledPoint(Whole x, Whole y, Whole w, int roughX, int roughY) {

    static final int ROUGH_STEPS = 1 << 30;

    /** Two rough squared distances that differ by more than this are in the right order, with room to spare. */
    static final long DOUBT = 1L << 34;

    long roughSquaredTo(ScaledPoint other) {
        long across = (long) roughX - other.roughX;
        long up = (long) roughY - other.roughY;
        return across * across + up * up;
    }

    /** Negative if the first given point is nearer to this one than the second is, and 0 if they are equally near. */
    int compareDistances(ScaledPoint first, ScaledPoint second) {
        long difference = roughSquaredTo(first) - roughSquaredTo(second);
        return Math.abs(difference) > DOUBT
                ? Long.signum(difference)
                : remoteness(first).compareTo(remoteness(second));
    }

    /** Orders given points exactly as their distances from this one do: w times the squared distance, less a constant. */
    Whole remoteness(ScaledPoint given) {
        return w.times(given.lengthSquared())
                .minus(x.times(given.x).plus(y.times(given.y)).twice());
    }

    /** The exact squared distance between two given points. */
    Whole squaredTo(ScaledPoint other) {
        Whole across = x.minus(other.x);
        Whole up = y.minus(other.y);
        return across.times(across).plus(up.times(up));
    }

    Whole lengthSquared() {
        return x.times(x).plus(y.times(y));
    }
}
