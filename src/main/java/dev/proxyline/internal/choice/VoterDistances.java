package dev.proxyline.internal.choice;

import dev.proxyline.number.Whole;

/** How far each real voter is from each place. Any measure will do by which voters follow the nearest proxy, such as a square. */
public interface VoterDistances {

    /** A {@link #rough} distance is below 2 to the power of this. */
    int ROUGH_BITS = 32;

    /** The difference of two {@link #rough} distances is off by less than this. */
    int DOUBT = 32;

    int voterCount();

    /** At least 0. Every voter counts here, also one whom no choice serves. */
    Whole weight(int voter);

    /** Exact, and at least 0. */
    Whole distance(int voter, int place);

    /** The same on a coarse scale, which settles nearly every comparison in a machine word. */
    long rough(int voter, int place);

    /** The steps that one exact distance costs. */
    int stepsPerDistance();
}
