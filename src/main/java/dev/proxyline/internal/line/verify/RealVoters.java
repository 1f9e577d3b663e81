package dev.proxyline.internal.line.verify;

import dev.proxyline.internal.model.ListView;
import dev.proxyline.internal.number.Bisection;
import dev.proxyline.model.Assignment;
import dev.proxyline.model.Budget;
import dev.proxyline.model.Setup;
import dev.proxyline.model.VoterReview;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;
import dev.proxyline.number.WholeArray;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The definition of representation, applied to given voters instead of all possible ones. */
public final class RealVoters {

    private RealVoters() {}

    /**
     * Follows each voter to their proxy. O(m + n log m).
     *
     * @param proxies at least one, strictly ascending
     * @param voters at least one, anywhere on the line and in any order
     * @param weights one for each voter, or null for one vote each
     * @param names one for each voter, or none
     */
    public static VoterReview<Rational> review(
            Setup setup,
            RationalList proxies,
            Rational tolerance,
            RationalList voters,
            @Nullable RationalList weights,
            List<String> names,
            Budget budget) {
        Verifier.requireAscending(proxies);
        Whole scale = scale(setup, proxies.denominator(), voters);
        Preferences preferences = new Preferences(setup, tolerance, scale, budget);
        WholeArray points = proxies.numeratorsOver(scale);
        Whole voterFactor = scale.floorDiv(voters.denominator());
        budget.hold(5L * voters.size()
                + proxies.size() * WholeArray.bytesPerElement(32 + (weights == null ? 0 : weights.bitLength())));
        int[] followed = new int[voters.size()];
        BitSet letDown = new BitSet();
        WholeArray cast = new WholeArray(proxies.size());
        IntStream.range(0, proxies.size()).forEach(proxy -> cast.add(Whole.ZERO));
        Whole total = Whole.ZERO;
        Whole lost = Whole.ZERO;
        Whole distances = Whole.ZERO;
        for (int i = 0; i < voters.size(); i++) {
            budget.spend(10);
            Whole voter = voters.numerator(i).times(voterFactor);
            Whole weight = weights == null ? Whole.ONE : weights.numerator(i);
            followed[i] = nearest(points, voter, preferences);
            Whole proxy = points.get(followed[i]);
            int run = preferences.runAt(voter);
            if (isTooFarLeft(run, proxy, preferences) || isTooFarRight(run, proxy, preferences)) {
                letDown.set(i);
                lost = lost.plus(weight);
            }
            cast.set(followed[i], cast.get(followed[i]).plus(weight));
            total = total.plus(weight);
            distances = distances.plus(weight.times(voter.minus(proxy).abs()));
        }
        Whole unit = weights == null ? Whole.ONE : weights.denominator();
        return new VoterReview<>(
                ListView.of(proxies.size(), proxies::get),
                ListView.of(proxies.size(), proxy -> Rational.of(cast.get(proxy), unit)),
                Rational.of(lost, unit),
                Rational.of(total, unit),
                Rational.of(distances, total.times(scale)),
                ListView.of(
                        voters.size(),
                        i -> new Assignment<>(
                                names.isEmpty() ? null : names.get(i),
                                List.of(proxies.get(followed[i])),
                                letDown.get(i))));
    }

    /**
     * The weight of the voters whom each of several arrangements lets down. The voters are sorted once. Those of one proxy
     * are then neighbours, and so are those among them who are content, so bisection finds both: O(k log v) for an
     * arrangement of k proxies and v voters.
     *
     * @param weights one for each voter, or null for one vote each
     */
    public static List<Rational> letDownWeights(
            Setup setup,
            List<RationalList> arrangements,
            Rational tolerance,
            RationalList voters,
            @Nullable RationalList weights,
            Budget budget) {
        Whole scale = scale(
                setup, arrangements.stream().map(RationalList::denominator).reduce(Whole.ONE, Whole::lcm), voters);
        Preferences preferences = new Preferences(setup, tolerance, scale, budget);
        Whole voterFactor = scale.floorDiv(voters.denominator());
        budget.hold(
                voters.size() * (20 + WholeArray.bytesPerElement(32 + (weights == null ? 0 : weights.bitLength()))));
        int[] order = voters.ascendingOrder();
        IntFunction<Whole> voter = rank -> voters.numerator(order[rank]).times(voterFactor);
        WholeArray weightBefore = new WholeArray(order.length + 1);
        weightBefore.add(Whole.ZERO);
        for (int index : order) {
            budget.spend(4);
            weightBefore.add(weightBefore.last().plus(weights == null ? Whole.ONE : weights.numerator(index)));
        }
        List<Rational> letDown = new ArrayList<>();
        for (RationalList proxies : arrangements) {
            Verifier.requireAscending(proxies);
            Whole content = contentWeight(proxies.numeratorsOver(scale), voter, weightBefore, preferences, budget);
            letDown.add(Rational.of(
                    weightBefore.last().minus(content), weights == null ? Whole.ONE : weights.denominator()));
        }
        return letDown;
    }

    private static Whole contentWeight(
            WholeArray proxies,
            IntFunction<Whole> voter,
            WholeArray weightBefore,
            Preferences preferences,
            Budget budget) {
        Whole content = Whole.ZERO;
        int first = 0;
        for (int index = 0; index < proxies.size(); index++) {
            budget.spend(100);
            int own = index;
            Whole proxy = proxies.get(index);
            int end = Bisection.firstTrue(
                    first, weightBefore.size() - 1, i -> nearest(proxies, voter.apply(i), preferences) > own);
            int firstContent = Bisection.firstTrue(
                    first, end, i -> !isTooFarLeft(preferences.runAt(voter.apply(i)), proxy, preferences));
            int endOfContent = Bisection.firstTrue(
                    firstContent, end, i -> isTooFarRight(preferences.runAt(voter.apply(i)), proxy, preferences));
            content = content.plus(weightBefore.get(endOfContent)).minus(weightBefore.get(firstContent));
            first = end;
        }
        return content;
    }

    /** A scale on which voters, proxies and all their bisectors are integers. */
    private static Whole scale(Setup setup, Whole proxyDenominator, RationalList voters) {
        return setup.denominator()
                .lcm(proxyDenominator)
                .lcm(voters.denominator())
                .twice();
    }

    /** Whether a voter with this run of favourites is let down because the proxy's lie too far to their right. */
    private static boolean isTooFarLeft(int run, Whole proxy, Preferences preferences) {
        return preferences.lastRunOf(proxy) > preferences.lastClose(run);
    }

    private static boolean isTooFarRight(int run, Whole proxy, Preferences preferences) {
        return run > preferences.lastClose(preferences.firstRunOf(proxy));
    }

    /** The index of a voter's proxy. */
    private static int nearest(WholeArray proxies, Whole voter, Preferences preferences) {
        int index = proxies.floorIndex(voter, proxies.size() / 2);
        int left = Math.max(index, 0);
        int right = Math.min(index + 1, proxies.size() - 1);
        int order = voter.twice().compareTo(proxies.get(left).plus(proxies.get(right)));
        return order < 0 || (order == 0 && preferences.tieGoesLeft(voter)) ? left : right;
    }
}
