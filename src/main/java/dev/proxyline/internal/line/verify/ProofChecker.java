package dev.proxyline.internal.line.verify;

import dev.proxyline.model.Budget;
import dev.proxyline.model.Candidates;
import dev.proxyline.model.Proof;
import dev.proxyline.model.Setup;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;
import java.util.Optional;

/**
 * Checks a {@link Proof} of minimality against the definitions, in time near-linear in the setup and the
 * proof.
 */
public final class ProofChecker {

    private ProofChecker() {}

    /** What is wrong with the proof; empty if it shows that fewer than {@code atLeast} proxies fail. */
    public static Optional<String> flaw(Setup setup, Proof proof, Budget budget) {
        Optional<String> flaw = witnessFlaw(setup, proof, budget);
        if (flaw.isPresent() || proof.witnesses().size() >= proof.atLeast()) {
            return flaw;
        }
        if (proof.layers().size() != proof.atLeast() - 1) {
            return Optional.of("There are too few witnesses, and not one layer fewer than the proxies claimed.");
        }
        return LayerChecker.flaw(setup, proof, budget);
    }

    /** Whether no two candidates are more than {@code lower} and less than {@code upper} apart. O(m). */
    public static boolean noDistanceBetween(Candidates candidates, Rational lower, Rational upper, Budget budget) {
        RationalList positions = candidates.positions();
        Whole reach = lower.floorTimes(positions.denominator());
        Whole least = positions.numerator(positions.size() - 1).minus(positions.numerator(0));
        int last = 0;
        for (int i = 0; i < positions.size(); i++) {
            budget.spend(1);
            last = positions.floorIndex(positions.numerator(i).plus(reach), last);
            if (last + 1 < positions.size()) {
                least = least.min(positions.numerator(last + 1).minus(positions.numerator(i)));
            }
        }
        return !least.isAbove(reach)
                || !Rational.of(least, positions.denominator()).isBelow(upper);
    }

    /** If no neighbours in the list can share a proxy, no two at all can. */
    private static Optional<String> witnessFlaw(Setup setup, Proof proof, Budget budget) {
        Preferences preferences =
                new Preferences(setup, proof.tolerance(), setup.denominator().times(4), budget);
        RationalList candidates = setup.candidates().positions();
        Rational first = candidates.get(0);
        Rational last = candidates.get(candidates.size() - 1);
        int lastSharing = -1;
        for (Proof.Witness witness : proof.witnesses()) {
            budget.spend(8);
            Rational voter = witness.voter();
            Whole point = preferences.point(voter);
            int run = preferences.runAfter(point);
            if (voter.isBelow(first)
                    || voter.isAbove(last)
                    || (preferences.isBorder(point)
                            && preferences.position(point).equals(voter))) {
                return Optional.of("A witness is outside the span, or on a bisector.");
            }
            if (witness.favorites().size() != setup.topK()
                    || !witness.favorites().get(0).position().equals(candidates.get(run))
                    || !witness.favorite()
                            .position()
                            .equals(
                                    setup.topK() == 1
                                            ? candidates.get(run)
                                            : setup.favoriteAt(voter).position())) {
                return Optional.of("A witness has other favourites than it says.");
            }
            if (run <= lastSharing) {
                return Optional.of("Two witnesses can share a proxy, or are out of order.");
            }
            lastSharing = preferences.lastClose(preferences.lastClose(run));
        }
        return Optional.empty();
    }
}
