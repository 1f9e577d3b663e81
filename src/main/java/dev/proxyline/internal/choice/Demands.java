package dev.proxyline.internal.choice;

import java.util.BitSet;
import java.util.List;

/** The voters whom a {@link FewestSearch} must all serve. There may be too many to list, so it asks for them as it goes. */
public interface Demands {

    /** Some voters whom a choice lets down. There are none exactly if it serves them all. */
    List<Ranking> letDownBy(BitSet chosen);

    /** Sets of places, of each of which every choice that serves all the voters holds at least one. */
    List<BitSet> coveringSets();

    /** About what it costs the caller to check one choice. */
    long stepsPerCheck();
}
