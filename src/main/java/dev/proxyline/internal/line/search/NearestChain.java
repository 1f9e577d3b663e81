package dev.proxyline.internal.line.search;

import dev.proxyline.model.Budget;
import dev.proxyline.number.Whole;
import dev.proxyline.number.WholeArray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Of all the smallest arrangements that let down the least, the one with the least weighted distance from voters to their proxies.
 *
 * <p>In such an arrangement, the first t proxies are a best chain of t that ends where they do, and better than any shorter one:
 * otherwise they could be exchanged. So every link is <i>tight</i>: it leads from a loss that one round of {@link LeastLetDown} found
 * exactly to a loss that the next round found. The distance is a sum over the links too. This goes through the rounds from the last
 * to the first, and finds for each place the nearest way to the end along tight links, with {@link NearestSuccessor}.
 *
 * <p>Arrangements are often exactly as near, as anyone between two middle voters is. Then the proxies nearer to the voters' mean are
 * taken, so that the direction of the axis does not decide.
 */
final class NearestChain {

    /**
     * The best way from a place to the end of the chain.
     *
     * @param loss that of the best chain up to the place
     * @param distance that of the voters right of the place
     * @param eccentricity the sum of the proxies' {@link #eccentricities}, from this one on
     */
    record Way(
            int place,
            Whole loss,
            Whole distance,
            long eccentricity,
            @Nullable Way next) {}

    private static final int BYTES_PER_WAY = 160;

    private final ServedRanges ranges;
    private final VoterWeight.Real voters;
    private final Budget budget;

    /** For each place, the distance from it to all the voters on its left. */
    private final Whole[] distanceOfLeft;

    /** For each place, the square of its rank by distance from the voters' mean. */
    private final long[] eccentricities;

    private NearestChain(ServedRanges ranges, VoterWeight.Real voters, Budget budget) {
        this.ranges = ranges;
        this.voters = voters;
        this.budget = budget;
        budget.spend(32L * ranges.count());
        distanceOfLeft = new Whole[ranges.count()];
        Arrays.setAll(distanceOfLeft, place -> voters.distanceOfLeft(ranges.point(place)));
        Whole[] offsets = new Whole[ranges.count()];
        Arrays.setAll(offsets, place -> voters.offsetOfAll(ranges.point(place)).abs());
        budget.hold(ranges.count() * (8L * BYTES_PER_WAY + offsets[0].bitLength()));
        Whole[] ranked = Stream.of(offsets).sorted().distinct().toArray(Whole[]::new);
        eccentricities = Stream.of(offsets)
                .mapToLong(offset -> Arrays.binarySearch(ranked, offset))
                .map(rank -> rank * rank)
                .toArray();
    }

    /** The places of the arrangement, ascending. The last of the rounds is the first that reached the least loss. */
    static int[] find(ServedRanges ranges, VoterWeight.Real voters, ChainLosses losses, Budget budget) {
        NearestChain search = new NearestChain(ranges, voters, budget);
        List<Way> ways = search.lastProxies(losses.of(losses.rounds() - 1));
        for (int round = losses.rounds() - 2; round >= 0; round--) {
            ways = search.extend(ways, losses.of(round));
            // Of the rounds that are done, only the ways that some later one goes on to are kept.
            long reachable = ways.stream()
                    .mapToInt(way -> Objects.requireNonNull(way.next()).place())
                    .distinct()
                    .count();
            budget.hold(reachable * BYTES_PER_WAY);
        }
        Way best = Collections.min(
                ways,
                Comparator.comparing((Way way) -> way.distance().plus(search.distanceOfLeft[way.place()]))
                        .thenComparingLong(Way::eccentricity));
        return Stream.iterate(best, Objects::nonNull, Way::next)
                .mapToInt(Way::place)
                .toArray();
    }

    /** The places in which a chain of the least loss ends. The last proxy also lets down all voters beyond its range. */
    private List<Way> lastProxies(WholeArray losses) {
        IntFunction<Whole> wholeLoss = place -> losses.get(place).minus(ranges.to(place));
        int[] ends = IntStream.range(Math.max(0, ranges.fixedBefore(ranges.count())), ranges.count())
                .filter(place -> losses.get(place).signum() >= 0)
                .toArray();
        Whole least = IntStream.of(ends).mapToObj(wholeLoss).reduce(Whole::min).orElseThrow();
        return IntStream.of(ends)
                .filter(place -> wholeLoss.apply(place).equals(least))
                .mapToObj(place -> new Way(
                        place,
                        losses.get(place),
                        voters.offsetOfAll(ranges.point(place)).plus(distanceOfLeft[place]),
                        eccentricities[place],
                        null))
                .toList();
    }

    /** The ways of the round before, by ascending place as the given ones are. */
    private List<Way> extend(List<Way> later, WholeArray losses) {
        NearestSuccessor successors = new NearestSuccessor(ranges, later, this::distanceOfLink, budget);
        List<Way> ways = new ArrayList<>();
        for (int place = later.get(later.size() - 1).place() - 1; place >= 0; place--) {
            Whole loss = losses.get(place);
            Way next = loss.signum() < 0 ? null : successors.find(place, loss);
            if (next != null) {
                ways.add(
                        new Way(place, loss, successors.distance(), next.eccentricity() + eccentricities[place], next));
            }
        }
        Collections.reverse(ways);
        return ways;
    }

    /**
     * The distance of the voters between two neighbouring proxies. With L(x) for the distance from x to all voters on its left, it
     * is L(left) + L(right) − 2·L(middle): a voter further left counts 0 in that sum, and one between the two counts their way to
     * the nearer.
     */
    private Whole distanceOfLink(int left, int right) {
        budget.spend(4);
        Whole middle = ranges.point(left).plus(ranges.point(right)).shiftRight(1);
        return distanceOfLeft[left]
                .plus(distanceOfLeft[right])
                .minus(voters.distanceOfLeft(middle).twice());
    }
}
