package dev.proxyline.internal.line.search;

import dev.proxyline.model.Budget;
import dev.proxyline.model.Setup;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;
import dev.proxyline.number.WholeArray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The proxies who let down the least weight of voters, for every number of seats at once.
 *
 * <p>What happens to the voters between two neighbouring proxies depends on those two alone. So an arrangement is a path
 * through the places from left to right, and the best one of at most k proxies is a shortest path of at most k nodes. As in
 * the method of Bellman and Ford, each round extends by one proxy those chains that the round before improved. That takes
 * O(k·n²) links for n places at worst, and {@link BestPredecessor} skips most of them.
 */
public final class LeastLetDown {
    /**
     * The best arrangement of its size.
     *
     * @param proxies ascending
     * @param letDown the weight of the voters whom they let down, or without voters the share of the span
     */
    public record Choice(RationalList proxies, Rational letDown) {}

    /** How many numbers the ranges, the losses and the search tree hold for each place, at most. */
    private static final int NUMBERS_PER_PLACE = 12;

    private static final int BYTES_PER_OBJECT = 48;

    private final VoterWeight weight;
    private final ServedRanges ranges;
    private final Budget budget;

    /** For each round after the first, the predecessor of each place that the round improved. */
    private final List<int[]> predecessors = new ArrayList<>();

    /** For each place, the least loss of any chain so far that ends there; or else the loss to beat. */
    private final Whole[] leastLosses;

    private LeastLetDown(Setup setup, Rational tolerance, Lattice lattice, VoterWeight weight, Budget budget) {
        this.weight = weight;
        this.budget = budget;
        long places = (long) Objects.requireNonNull(setup.allowedSites()).size()
                + setup.fixedProxies().size();
        int bits = Math.max(
                weight.total().bitLength(),
                setup.magnitude().floorTimes(lattice.scale()).bitLength());
        budget.hold(places * NUMBERS_PER_PLACE * (BYTES_PER_OBJECT + WholeArray.bytesPerElement(bits)));
        ranges = new ServedRanges(setup, tolerance, lattice, weight, budget);
        leastLosses = new Whole[ranges.count()];
    }

    /**
     * Solves for voters who are spread evenly between the extreme candidates.
     *
     * @param setup with restricted placement and no voter distance
     * @return by ascending size, each best arrangement that does better than all smaller ones; none if the setup allows none
     */
    public static List<Choice> forSpan(Setup setup, Rational tolerance, int maxProxies, Budget budget) {
        Lattice lattice = new Lattice(setup);
        Whole from = lattice.hull().from();
        VoterWeight weight = new VoterWeight.Even(from, lattice.hull().to().minus(from));
        return new LeastLetDown(setup, tolerance, lattice, weight, budget)
                .solve(maxProxies, weight.total().plus(1));
    }

    /**
     * As {@link #forSpan}, for real voters in any order. There is one weight for each, or null for one vote each. The last
     * arrangement is the {@linkplain NearestChain nearest to the voters} of all that are as good and as small.
     */
    public static List<Choice> forVoters(
            Setup setup,
            Rational tolerance,
            int maxProxies,
            RationalList voters,
            @Nullable RationalList weights,
            Budget budget) {
        Lattice lattice = new Lattice(setup);
        VoterWeight.Real weight = new VoterWeight.Real(voters, weights, setup.ties(), lattice.scale(), budget);
        LeastLetDown search = new LeastLetDown(setup, tolerance, lattice, weight, budget);
        List<Choice> choices = search.solve(maxProxies, weight.total().plus(1));
        if (!choices.isEmpty()) {
            Choice best = choices.remove(choices.size() - 1);
            List<int[]> rounds = search.predecessors.subList(0, best.proxies().size() - 1);
            int[] nearest =
                    NearestChain.find(search.ranges, weight, new ChainLosses(search.ranges, rounds, budget), budget);
            choices.add(new Choice(search.ranges.positions(nearest), best.letDown()));
        }
        return choices;
    }

    /** Whether some arrangement lets down less than this weight of real voters. That is quicker to tell than which is the best. */
    public static boolean canBeat(
            Rational letDown,
            Setup setup,
            Rational tolerance,
            int maxProxies,
            RationalList voters,
            @Nullable RationalList weights,
            Budget budget) {
        Lattice lattice = new Lattice(setup);
        VoterWeight weight = new VoterWeight.Real(voters, weights, setup.ties(), lattice.scale(), budget);
        Whole toBeat = letDown.ceilTimes(weights == null ? Whole.ONE : weights.denominator());
        return !new LeastLetDown(setup, tolerance, lattice, weight, budget)
                .solve(maxProxies, toBeat)
                .isEmpty();
    }

    /** No link lowers a loss, so a chain that has reached the one to beat is dropped. */
    private List<Choice> solve(int maxProxies, Whole toBeat) {
        List<Choice> choices = new ArrayList<>();
        Arrays.fill(leastLosses, toBeat);
        Whole least = toBeat;
        @Nullable Whole[] improved = firstRound();
        while (Stream.of(improved).anyMatch(Objects::nonNull)) {
            int last = -1;
            for (int place = Math.max(0, ranges.fixedBefore(ranges.count())); place < ranges.count(); place++) {
                Whole loss = improved[place];
                // The last proxy also lets down all voters beyond its range.
                Whole letDown = loss == null ? least : loss.plus(weight.total()).minus(ranges.to(place));
                if (letDown.isBelow(least)) {
                    least = letDown;
                    last = place;
                }
            }
            if (last >= 0) {
                choices.add(new Choice(chainTo(last), weight.toUserUnits(least)));
            }
            if (least.signum() == 0 || predecessors.size() + 1 == maxProxies) {
                break;
            }
            improved = nextRound(improved);
        }
        return choices;
    }

    /** The losses of the chains of one proxy, who lets down all voters before its range. It must not pass a fixed proxy. */
    private @Nullable Whole[] firstRound() {
        @Nullable Whole[] losses = new Whole[ranges.count()];
        for (int place = 0; place < losses.length && ranges.fixedBefore(place) < 0; place++) {
            if (ranges.from(place).isBelow(leastLosses[place])) {
                leastLosses[place] = ranges.from(place);
                losses[place] = leastLosses[place];
            }
        }
        return losses;
    }

    /** Extends the given chains by one proxy. Returns the new losses, with null for each place that gained nothing. */
    private @Nullable Whole[] nextRound(@Nullable Whole[] losses) {
        budget.hold((long) Integer.BYTES * losses.length);
        BestPredecessor search = new BestPredecessor(ranges, losses, budget);
        @Nullable Whole[] improved = new Whole[losses.length];
        int[] before = new int[losses.length];
        for (int place = 0; place < losses.length; place++) {
            before[place] = search.find(place, leastLosses[place], place == 0 ? -1 : before[place - 1]);
            if (before[place] >= 0) {
                leastLosses[place] = search.loss();
                improved[place] = leastLosses[place];
            }
        }
        predecessors.add(before);
        return improved;
    }

    /** The chain of the latest round that ends in this place. */
    private RationalList chainTo(int last) {
        int[] chain = new int[predecessors.size() + 1];
        chain[chain.length - 1] = last;
        for (int i = chain.length - 1; i > 0; i--) {
            chain[i - 1] = predecessors.get(i - 1)[chain[i]];
        }
        RationalList proxies = ranges.positions(chain);
        budget.hold(chain.length * WholeArray.bytesPerElement(proxies.bitLength()));
        return proxies;
    }
}
