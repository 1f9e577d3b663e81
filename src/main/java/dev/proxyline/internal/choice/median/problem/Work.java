package dev.proxyline.internal.choice.median.problem;

/** The rate at which this package's tight loops are charged. A budget's step stands for some tens of nanoseconds. */
public final class Work {

    private static final int CELLS_IN_A_STEP = 32;

    private Work() {}

    /** The steps for reading this many numbers from an array, with a little arithmetic on each. */
    public static long onCells(long cells) {
        return 1 + cells / CELLS_IN_A_STEP;
    }
}
