package dev.proxyline.internal.choice.median;

import dev.proxyline.internal.choice.median.problem.Seating;
import dev.proxyline.number.Rational;

/**
 * What a search knows about one number of seats.
 *
 * @param best the best acceptable committee that it found, or else the one that comes nearest to the shares
 * @param lowerBound no acceptable committee has a smaller loss
 * @param noneIsAcceptable whether it is proved that no committee meets the shares
 */
public record Finding(Seating best, Rational lowerBound, boolean noneIsAcceptable) {

    public boolean isOptimal() {
        return best.isAcceptable() && best.loss().equals(lowerBound);
    }

    /** Whether there is nothing left to prove. */
    public boolean isSettled() {
        return isOptimal() || noneIsAcceptable;
    }

    /** The same with a better committee. */
    public Finding with(Seating better) {
        return new Finding(better, lowerBound, false);
    }
}
