package dev.proxyline.core;

import dev.proxyline.election.Electorate;
import dev.proxyline.plane.PlaneElectorate;
import dev.proxyline.plane.Point;
import java.util.List;

/** Makes real voters, on the line or in the plane, from plain numbers, which are read {@linkplain Numbers#of(Object) exactly}. */
public final class Voters {
    private Voters() {}

    /**
     * Voters with one vote each.
     *
     * @param positions at least one, anywhere on the line and in any order
     * @throws IllegalArgumentException if there is none, or one is null or no number; the message gives its index
     */
    public static Electorate of(List<?> positions) {
        return new Electorate(Numbers.listOf(positions, "voters"), null);
    }

    /**
     * Voters with weights.
     *
     * @param positions at least one, anywhere on the line and in any order
     * @param weights one for each voter: none negative, and not all zero
     * @throws IllegalArgumentException if they are not as stated; the message gives the index of a bad element
     */
    public static Electorate of(List<?> positions, List<?> weights) {
        return new Electorate(Numbers.listOf(positions, "voters"), Numbers.listOf(weights, "voterWeights"));
    }

    /** As {@link #of(List)}. */
    public static Electorate of(double[] positions) {
        return of(Numbers.listOf(positions, "voters"));
    }

    /** As {@link #of(List, List)}. */
    public static Electorate of(double[] positions, double[] weights) {
        return of(Numbers.listOf(positions, "voters"), Numbers.listOf(weights, "voterWeights"));
    }

    /**
     * Voters in the plane with one vote each.
     *
     * @param positions at least one {@linkplain Proxyplane#point point}, anywhere and in any order
     * @throws IllegalArgumentException if there is none, or one is null; the message gives its index
     */
    public static PlaneElectorate inPlane(List<Point> positions) {
        return new PlaneElectorate(Numbers.copyOf(positions, "voters"));
    }

    /** As {@link #inPlane(List)}, with one weight for each voter: none negative, and not all zero. */
    public static PlaneElectorate inPlane(List<Point> positions, List<?> weights) {
        return new PlaneElectorate(Numbers.copyOf(positions, "voters"), Numbers.listOf(weights, "voterWeights"));
    }
}
