package dev.proxyline.plane;

import dev.proxyline.internal.plane.Points;
import dev.proxyline.model.InvalidInputException;
import dev.proxyline.model.SearchEnd;
import dev.proxyline.number.Rational;
import java.util.List;
import java.util.Objects;

/**
 * Proxies who let no voter of the region down.
 *
 * @param proxies from left to right, each with the names of the candidates, sites or fixed proxies at its position
 * @param lowerBound no arrangement of fewer proxies will do
 * @param worstGapSquared the square of the greatest distance between a voter's favourite and their proxy's
 * @param end whether the search was cut short, and by what
 */
public record PlaneArrangement(List<PlaneCandidate> proxies, int lowerBound, Rational worstGapSquared, SearchEnd end) {

    /**
     * Checks the parts.
     *
     * @throws IllegalArgumentException unless the bound is from 1 to the number of proxies, and the gap is at least 0
     */
    public PlaneArrangement {
        proxies = List.copyOf(proxies);
        if (lowerBound < 1 || lowerBound > proxies.size()) {
            throw new InvalidInputException("lowerBound", "The lower bound lies between 1 and the number of proxies.");
        }
        if (worstGapSquared.signum() < 0) {
            throw new InvalidInputException("worstGapSquared", "A square cannot be negative.");
        }
        Objects.requireNonNull(end, "end");
    }

    /** Where the proxies stand, ready to be verified. */
    public List<Point> positions() {
        return Points.positionsOf(proxies);
    }

    /** False if the search was cut short before it could tell whether fewer proxies will do. */
    public boolean optimal() {
        return proxies.size() == lowerBound;
    }
}
