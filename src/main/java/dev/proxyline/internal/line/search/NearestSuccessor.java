package dev.proxyline.internal.line.search;

import dev.proxyline.model.Budget;
import dev.proxyline.number.Whole;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the tight link from a place that leads to the least distance, by branch and bound over a segment tree of the ways that it
 * may join. Places must be asked about from right to left.
 *
 * <p>A node is skipped if none of its links can be tight, by the bounds of {@link BestPredecessor} read the other way. It is also
 * skipped if none can beat the best so far. For that, let d(i, j) be the distance of a link, and f the node's first place. As i moves
 * left, d(i, j) − d(i, f) never falls: distances on a line have the Monge property. So each node remembers a <i>floor</i> under that
 * difference plus the distance from j on. The floor stays true for all later questions, and each visit raises it.
 */
final class NearestSuccessor {

    /** The distance of the voters between two places. */
    @FunctionalInterface
    interface LinkDistance {
        Whole between(int left, int right);
    }

    /** Some neighbouring ways, with the greatest and the least of their figures. */
    private static final class Node {
        final int first;
        final int last;
        final Whole greatestLoss;
        final Whole greatestLossLessStart;
        final long leastEccentricity;

        /** Both are null for a single way. */
        final @Nullable Node left;

        final @Nullable Node right;
        final NearestChain.Way firstWay;
        Whole floor;

        Node(NearestChain.Way way, ServedRanges ranges) {
            first = way.place();
            last = first;
            greatestLoss = way.loss();
            greatestLossLessStart = way.loss().minus(ranges.from(first));
            leastEccentricity = way.eccentricity();
            left = null;
            right = null;
            firstWay = way;
            floor = way.distance();
        }

        Node(Node left, Node right) {
            first = left.first;
            last = right.last;
            greatestLoss = left.greatestLoss.max(right.greatestLoss);
            greatestLossLessStart = left.greatestLossLessStart.max(right.greatestLossLessStart);
            leastEccentricity = Math.min(left.leastEccentricity, right.leastEccentricity);
            this.left = left;
            this.right = right;
            firstWay = left.firstWay;
            floor = left.floor.min(right.floor);
        }
    }

    private final ServedRanges ranges;
    private final LinkDistance links;
    private final Budget budget;
    private final Node root;

    private int place;
    private int latest;
    private Whole loss = Whole.ZERO;
    private NearestChain.@Nullable Way best;
    private Whole bestDistance = Whole.ZERO;

    /** There is at least one way, and they ascend by place. */
    NearestSuccessor(ServedRanges ranges, List<NearestChain.Way> ways, LinkDistance links, Budget budget) {
        this.ranges = ranges;
        this.links = links;
        this.budget = budget;
        budget.spend(4L * ways.size());
        root = treeOf(ways);
    }

    private Node treeOf(List<NearestChain.Way> ways) {
        int half = ways.size() / 2;
        return half == 0
                ? new Node(ways.get(0), ranges)
                : new Node(treeOf(ways.subList(0, half)), treeOf(ways.subList(half, ways.size())));
    }

    /** The best way to go on from a place that a chain reaches with this loss; null if no link from it is tight. */
    NearestChain.@Nullable Way find(int from, Whole lossSoFar) {
        place = from;
        latest = ranges.latestSuccessor(from);
        loss = lossSoFar;
        best = null;
        searchRightOfPlace(root);
        return best;
    }

    /** The distance of the voters right of the place, by the way that was found last. */
    Whole distance() {
        return bestDistance;
    }

    /** The floor of a node only holds for places left of all its ways. */
    private void searchRightOfPlace(Node node) {
        if (node.last <= place || !mayBeTightByRanges(node)) {
            return;
        }
        if (node.first > place) {
            search(node, links.between(place, node.first));
        } else {
            searchRightOfPlace(Objects.requireNonNull(node.right));
            searchRightOfPlace(Objects.requireNonNull(node.left));
        }
    }

    private void search(Node node, Whole linkToFirst) {
        Whole bound = node.floor.plus(linkToFirst);
        if (!mayBeatBest(bound, node.leastEccentricity) || !mayBeTightByRanges(node) || !mayBeTightBySplits(node)) {
            return;
        }
        if (node.left == null || node.right == null) {
            best = node.firstWay;
            bestDistance = bound;
            return;
        }
        Whole linkToRight = links.between(place, node.right.first);
        int order = node.left.floor.plus(linkToFirst).compareTo(node.right.floor.plus(linkToRight));
        if (order < 0 || (order == 0 && node.left.leastEccentricity <= node.right.leastEccentricity)) {
            search(node.left, linkToFirst);
            search(node.right, linkToRight);
        } else {
            search(node.right, linkToRight);
            search(node.left, linkToFirst);
        }
        node.floor = node.left.floor.min(node.right.floor.plus(linkToRight).minus(linkToFirst));
    }

    private boolean mayBeatBest(Whole distance, long eccentricity) {
        return best == null
                || distance.isBelow(bestDistance)
                || (distance.equals(bestDistance) && eccentricity < best.eccentricity());
    }

    /** No link may pass a fixed proxy, and none lowers the loss. */
    private boolean mayBeTightByRanges(Node node) {
        budget.spend(1);
        return node.first <= latest
                && !node.greatestLoss.isBelow(loss)
                && !node.greatestLossLessStart.isBelow(loss.minus(ranges.to(place)));
    }

    /** For a single way this is exact, since its loss is the least over all links that lead to it. */
    private boolean mayBeTightBySplits(Node node) {
        budget.spend(3);
        Whole lastSplit = ranges.split(place, node.last);
        Whole lossLessEnd = loss.minus(ranges.clamp(place, lastSplit));
        if (node.greatestLossLessStart.isBelow(lossLessEnd)) {
            return false;
        }
        Whole firstSplit = node.first == node.last ? lastSplit : ranges.split(place, node.first);
        return !node.greatestLoss.isBelow(lossLessEnd.plus(ranges.clamp(node.first, firstSplit)));
    }
}
