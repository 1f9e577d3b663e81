package dev.proxyline.plane;

import dev.proxyline.internal.model.Weights;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Real voters in the plane. Make them with {@link dev.proxyline.core.Voters#inPlane(List) Voters.inPlane}.
 *
 * @param positions at least one, anywhere and in any order
 * @param weights one for each voter: none negative, and not all zero
 * @param names one for each voter, or none
 */
public record PlaneElectorate(List<Point> positions, RationalList weights, List<String> names) {

    /**
     * Checks and keeps the voters.
     *
     * @throws IllegalArgumentException if they are not as stated
     */
    public PlaneElectorate {
        positions = List.copyOf(positions);
        Weights.check(positions.size(), Objects.requireNonNull(weights, "weights"));
        names = Weights.checkNames(positions.size(), names);
    }

    /** Voters without names. */
    public PlaneElectorate(List<Point> positions, RationalList weights) {
        this(positions, weights, List.of());
    }

    /** Voters with one vote each. */
    public PlaneElectorate(List<Point> positions) {
        this(positions, RationalList.copyOf(Collections.nCopies(positions.size(), Rational.ONE)));
    }

    /**
     * The same voters with names, which their {@linkplain dev.proxyline.model.Assignment assignments} repeat.
     *
     * @param voterNames one for each voter, or none
     * @throws IllegalArgumentException if they do not pair up with the voters
     */
    public PlaneElectorate named(List<String> voterNames) {
        return new PlaneElectorate(positions, weights, voterNames);
    }

    /** The weight of all voters together. */
    public Rational totalWeight() {
        return Rational.of(
                IntStream.range(0, weights.size()).mapToObj(weights::numerator).reduce(Whole.ZERO, Whole::plus),
                weights.denominator());
    }

    @Override
    public String toString() {
        return positions.size() + " voters in the plane, of weight "
                + totalWeight().toDecimalOrFraction();
    }
}
