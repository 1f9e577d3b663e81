package dev.proxyline.model;

import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import java.util.Objects;

/**
 * A directionally consistent tie rule, Definition 1 of <i>Representative Proxy Voting</i>: at each location one direction,
 * for candidates and proxies alike.
 *
 * @param exceptions the locations where a tie goes against {@code direction}; kept distinct and ascending
 * @param assumed whether nobody stated the direction. It then settles questions about all possible voters, as in the paper, but
 *     may not decide a seat or an election among real ones.
 */
public record Ties(TieBreak direction, RationalList exceptions, boolean assumed) {
    /** The rule where none is stated. */
    public static final Ties ASSUMED = new Ties(TieBreak.LEFT, RationalList.EMPTY, true);

    public Ties {
        Objects.requireNonNull(direction, "direction");
        exceptions = exceptions.distinctAscending();
    }

    /** A rule that was stated. */
    public Ties(TieBreak direction, RationalList exceptions) {
        this(direction, exceptions, false);
    }

    /** One direction everywhere. */
    public static Ties always(TieBreak direction) {
        return new Ties(direction, RationalList.EMPTY);
    }

    public TieBreak at(Rational location) {
        boolean left = (direction == TieBreak.LEFT) == (exceptions.search(location) < 0);
        return left ? TieBreak.LEFT : TieBreak.RIGHT;
    }
}
