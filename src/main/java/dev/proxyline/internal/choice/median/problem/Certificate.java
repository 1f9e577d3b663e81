package dev.proxyline.internal.choice.median.problem;

import dev.proxyline.number.Rational;
import java.util.List;

/**
 * What it takes to follow this package's argument again, without searching. Sites are indices.
 *
 * @param bound no committee that meets the quotas has a smaller loss
 * @param scale a rounded cost is at most the exact one times this
 * @param unit a multiplier of 1 stands for this much of a rounded cost
 * @param nodes each is followed by its half with fewer seats, and then by the other
 * @param isCutBack whether some of the tree is left out for its length
 */
public record Certificate(Rational bound, Rational scale, long unit, List<Node> nodes, boolean isCutBack) {

    /** That no loss is negative needs no argument. */
    public static final Certificate OF_NOTHING =
            new Certificate(Rational.ZERO, Rational.ONE, 1, List.of(Node.BARE), false);

    /**
     * One set of multipliers.
     *
     * @param prices for each quota, that on its most and that on its least; then one for each split above, from the root down
     */
    @SuppressWarnings("ArrayRecordComponent") // Nothing compares or changes one, and lists would box every number.
    public record Step(long[] voters, long[] prices) {}

    /** A subproblem. Unless there are {@code sites}, it is a leaf. See {@link Branch.Split} for the rest. */
    public record Node(List<Step> steps, List<Integer> sites, int most, List<Integer> twins) {

        static final Node BARE = new Node(List.of(), List.of(), 0, List.of());
    }
}
