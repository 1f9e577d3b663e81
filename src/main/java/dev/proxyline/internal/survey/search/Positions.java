package dev.proxyline.internal.survey.search;

/**
 * A table of answers in small whole numbers. An answer on a scale has a position from 0 to its question's length. On a choice, or a
 * scale without length, equal answers share a code, and others are the whole length apart.
 *
 * @param byRow for each row and question a position, a code, or {@link #OPEN}
 * @param steps for a scale, into how many equal steps its answers cut it; for a choice, how many codes it has. At most {@link Integer#MAX_VALUE}.
 * @param lossless whether no position was rounded
 */
@SuppressWarnings("ArrayRecordComponent") // Nothing compares or changes one, and lists would box every number.
record Positions(int[][] byRow, boolean[] ordered, int[] lengths, int[] steps, boolean lossless) {

    static final int OPEN = -1;

    int questions() {
        return lengths.length;
    }

    /** From an answer that is not open. An open one is as far from it as could be. */
    int difference(int question, int from, int to) {
        if (!ordered[question]) {
            return from == to ? 0 : lengths[question];
        }
        return to == OPEN ? Math.max(from, lengths[question] - from) : Math.abs(from - to);
    }
}
