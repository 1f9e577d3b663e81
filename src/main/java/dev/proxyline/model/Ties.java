package dev.proxyline.model;

import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import java.util.Objects;

/**
 * A directionally consistent tie rule, Definition 1 of <i>Representative Proxy Voting</i>: at each location one direction,
 * for candidates and proxies alike.
 *
 * @param exceptions the locations where a tie goes against {@code direction}; kept distinct and ascending
 */
public record Ties(TieBreak direction, RationalList exceptions) {

    public Ties {
        Objects.requireNonNull(direction, "direction");
        exceptions = exceptions.distinctAscending();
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
