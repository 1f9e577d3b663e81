package dev.proxyline.core;

import dev.proxyline.internal.model.ListView;
import dev.proxyline.internal.model.Weights;
import dev.proxyline.internal.number.Excerpt;
import dev.proxyline.model.Delegates;
import dev.proxyline.model.SearchEnd;
import dev.proxyline.model.Setup;
import dev.proxyline.model.Tolerance;
import dev.proxyline.model.VoterReview;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.verify.Review;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * The proxies who let down the least for a number of seats, and the fewest who do so. For real voters, they are the
 * nearest of all such committees to those voters. All figures are the verifier's.
 *
 * @param setup the problem that they answer
 * @param tolerance how far a voter's favourite may be from their proxy's before the voter counts as let down
 * @param review how the proxies fare with all possible voters, whether or not they were chosen for real ones
 * @param letDown what was minimised: the weight of the real voters who are let down, or without voters the share of the span
 * @param total the weight of all real voters, or without voters 1
 * @param weights the weight that each proxy casts; empty without voters
 * @param voters who follows whom, and how far away; empty without voters
 */
public record Committee(
        Setup setup,
        Tolerance tolerance,
        Review review,
        Rational letDown,
        Rational total,
        RationalList weights,
        Optional<VoterReview<Rational>> voters)
        implements Delegates<Rational> {
    /**
     * Checks the parts.
     *
     * @throws IllegalArgumentException if {@code letDown} is not between 0 and the total, or the weights do not pair up with the proxies
     */
    public Committee {
        Objects.requireNonNull(setup, "setup");
        Objects.requireNonNull(tolerance, "tolerance");
        Objects.requireNonNull(voters, "voters");
        Weights.checkOutcome(
                letDown, total, weights.size(), review.verdict().proxies().size());
    }

    /** The same as {@link #proxies}. */
    @Override
    public List<Rational> positions() {
        return proxies();
    }

    /** On the line, every committee is. */
    @Override
    public boolean optimal() {
        return true;
    }

    /** On the line, work that is stopped gives no answer. */
    @Override
    public SearchEnd end() {
        return SearchEnd.FINISHED;
    }

    /** Where the proxies stand, from left to right. */
    public RationalList proxies() {
        return review.verdict().proxies();
    }

    /**
     * Who each proxy is: the names of the fixed proxies or sites at its position, or where proxies stand on candidates, of
     * those. People who share a position share a seat. A list is empty where no names were given.
     */
    public List<List<String>> names() {
        return ListView.map(proxies(), this::namesAt);
    }

    private List<String> namesAt(Rational proxy) {
        List<String> own = setup.constraints().namesAt(proxy);
        int candidate = setup.candidates().positions().search(proxy);
        return own.isEmpty() && candidate >= 0 && setup.constraints().sites() == null
                ? setup.candidates().get(candidate).names()
                : own;
    }

    @Override
    public String toString() {
        return "proxies at " + Excerpt.numbers(proxies()) + ", who let down " + letDown.toDecimalOrFraction()
                + (weights.isEmpty() ? " of the span" : " of a weight of " + total.toDecimalOrFraction());
    }
}
