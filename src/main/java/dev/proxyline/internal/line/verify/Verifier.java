package dev.proxyline.internal.line.verify;

import dev.proxyline.internal.model.ListView;
import dev.proxyline.model.Arrangement;
import dev.proxyline.model.Budget;
import dev.proxyline.model.Candidate;
import dev.proxyline.model.InvalidInputException;
import dev.proxyline.model.Setup;
import dev.proxyline.model.Tolerance;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;
import dev.proxyline.verify.Review;
import dev.proxyline.verify.Verdict;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checks Definition 2 of <i>Representative Proxy Voting</i>, under every option of a setup, for every voter between the
 * extreme candidates.
 *
 * <p>A voter's proxy changes only halfway between two proxies, and their favourites only at a border, so the voters fall
 * into stretches within which all are alike. A voter exactly on such a point breaks both ties the same way, and so is like
 * the stretch on that side. A voter beyond the extremes fares no worse than those just inside. Among the voters of one
 * proxy the gap first falls and then rises, so the outermost fare worst. With k proxies that takes O(m + k·topK).
 */
public final class Verifier {

    private final Setup setup;
    private final RationalList proxies;
    private final Preferences preferences;
    private final Whole halfFactor;
    private final @Nullable Whole maxDistance;
    private final ViolationCollector violations;
    private final Budget budget;
    private final int[] runs;
    private final BitSet tooFar = new BitSet();

    private boolean dependsOnTies;
    private Whole worstGap = Whole.ZERO;
    private Whole farthestVoter = Whole.ZERO;
    private Whole worstDistance = Whole.of(-1);

    /** The scale of the preferences is twice {@code common}, which is a multiple of the proxies' denominator. */
    private Verifier(
            Setup setup,
            RationalList proxies,
            Preferences preferences,
            Whole common,
            int maxViolations,
            Budget budget) {
        this.setup = setup;
        this.proxies = proxies;
        this.preferences = preferences;
        this.budget = budget;
        halfFactor = common.floorDiv(proxies.denominator());
        Rational distance = setup.constraints().maxVoterDistance();
        maxDistance = distance == null ? null : preferences.point(distance);
        violations = new ViolationCollector(setup, preferences, maxViolations, budget);
        runs = new int[proxies.size()];
    }

    /**
     * Checks an arrangement.
     *
     * @param proxies at least one, strictly ascending
     * @param tolerance in the candidates' units
     * @param maxViolations how many violations to describe; all are counted
     */
    public static Review review(
            Setup setup, RationalList proxies, Rational tolerance, int maxViolations, Budget budget) {
        requireAscending(proxies);
        if (maxViolations < 0) {
            throw new InvalidInputException(
                    "maxViolations", "maxViolations must be at least 0.", "This must be at least 0.");
        }
        Whole common = setup.denominator().lcm(proxies.denominator());
        Preferences preferences = new Preferences(setup, tolerance, common.twice(), budget);
        return new Verifier(setup, proxies, preferences, common, maxViolations, budget).review();
    }

    /**
     * As {@link #review}, for several arrangements, and describes no violation. The candidates are gone through only once,
     * and each review is made when the stream asks for it.
     */
    public static Stream<Review> reviewEach(
            Setup setup, List<RationalList> arrangements, Rational tolerance, Budget budget) {
        arrangements.forEach(Verifier::requireAscending);
        Whole common = arrangements.stream().map(RationalList::denominator).reduce(setup.denominator(), Whole::lcm);
        Preferences preferences = new Preferences(setup, tolerance, common.twice(), budget);
        return arrangements.stream()
                .map(proxies -> new Verifier(setup, proxies, preferences, common, 0, budget).review());
    }

    /**
     * The check before sending: computed proxies become an {@link Arrangement} only if they are representative and meet
     * every side constraint.
     *
     * @param optimal passed on to the arrangement; it is not checked
     * @throws IllegalStateException if any fails, which means that whatever computed the proxies is at fault
     */
    public static Arrangement certify(
            Setup setup, Tolerance tolerance, RationalList proxies, boolean optimal, Budget budget) {
        Verdict verdict = withoutBreach(review(setup, proxies, tolerance.distance(), 0, budget))
                .verdict();
        if (!verdict.representative()) {
            throw new IllegalStateException("The computed arrangement is not representative");
        }

        return new Arrangement(
                setup, tolerance, proxies, verdict.favorites(), verdict.worstGap(), optimal, verdict.dependsOnTies());
    }

    /** Returns the review, or fails if the computed proxies break a side constraint. */
    public static Review withoutBreach(Review review) {
        if (!review.breaches().isEmpty()) {
            throw new IllegalStateException("The computed arrangement fails. "
                    + review.breaches().get(0).constraint().detail());
        }
        return review;
    }

    static void requireAscending(RationalList proxies) {
        if (proxies.isEmpty() || !proxies.isStrictlyAscending()) {
            throw new IllegalArgumentException("An arrangement is one or more proxies in strictly ascending order");
        }
    }

    private Review review() {
        Whole from = preferences.firstVoter();
        Whole last = preferences.lastVoter();
        for (int proxy = 0; proxy < proxies.size(); proxy++) {
            budget.spend(1);
            Whole point = proxies.numerator(proxy).times(halfFactor).twice();
            runs[proxy] = preferences.runAt(point);
            dependsOnTies |= setup.margin() == null && preferences.isBorder(point);
            Whole to = proxy + 1 < proxies.size()
                    ? proxies.numerator(proxy)
                            .plus(proxies.numerator(proxy + 1))
                            .times(halfFactor)
                            .min(last)
                    : last;
            if (to.isAbove(from)) {
                noteDistance(from, point, proxy);
                noteDistance(to, point, proxy);
                visit(Constituency.of(preferences, point, from, to));
                from = to;
            }
        }
        return new Review(verdict(), violations.share(), BreachFinder.find(setup, proxies, tooFar, budget));
    }

    private void visit(Constituency voters) {
        Whole gap = voters.worstGap(preferences);
        if (gap.isAbove(worstGap)) {
            worstGap = gap;
        }
        if (preferences.isTooLarge(gap)) {
            violations.collect(voters);
        }
    }

    private void noteDistance(Whole voter, Whole point, int proxy) {
        Whole distance = voter.minus(point).abs();
        if (distance.isAbove(worstDistance)) {
            worstDistance = distance;
            farthestVoter = voter;
        }
        if (maxDistance != null && distance.isAbove(maxDistance)) {
            tooFar.set(proxy);
        }
    }

    private Verdict verdict() {
        return new Verdict(
                Rational.of(worstGap, setup.candidates().positions().denominator()),
                violations.count(),
                violations.worstFirst(),
                preferences.position(farthestVoter),
                preferences.position(worstDistance),
                proxies,
                favorites(setup, proxies, runs),
                dependsOnTies);
    }

    /** Static, so that the list keeps no verifier alive. */
    private static List<Candidate> favorites(Setup setup, RationalList proxies, int[] runs) {
        return setup.topK() == 1
                ? ListView.of(runs.length, proxy -> setup.candidates().get(runs[proxy]))
                : ListView.map(proxies, setup::favoriteAt);
    }
}
