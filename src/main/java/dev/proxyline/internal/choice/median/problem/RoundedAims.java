package dev.proxyline.internal.choice.median.problem;

import dev.proxyline.model.Budget;
import dev.proxyline.number.Rational;
import dev.proxyline.number.Whole;
import org.jspecify.annotations.Nullable;

/** Both aims of a problem in machine words. They are one object where the problem has one aim. */
public record RoundedAims(RoundedAim loss, RoundedAim distance) {

    /** For claims: no rounded sum is too high. Costs that are far above those of a known committee are cut down. */
    public static RoundedAims forProving(MedianProblem problem, int seats, @Nullable Seating known, Budget budget) {
        int bits = bitsOfACost(problem.voters(), problem.sites(), seats);
        Rational twice = Rational.of(2);
        RoundedAim loss = problem.equalVotes()
                ? problem.loss().sharedOut(seats, bits, budget)
                : problem.loss()
                        .roundedDown(bits, known == null ? null : known.loss().times(twice), budget);
        return new RoundedAims(
                loss,
                problem.hasOneAim()
                        ? loss
                        : problem.distance()
                                .roundedDown(
                                        bits,
                                        known == null ? null : known.distance().times(twice),
                                        budget));
    }

    /** For finding good committees: every voter counts for something, so the sums prove nothing. */
    public static RoundedAims forGuiding(MedianProblem problem, int seats, Budget budget) {
        int bits = bitsOfACost(problem.voters(), problem.sites(), seats);
        RoundedAim loss = problem.loss().withJumpsNarrowed().roundedDown(bits, null, budget);
        return new RoundedAims(
                loss,
                problem.hasOneAim()
                        ? loss
                        : problem.distance().withJumpsNarrowed().roundedDown(bits, null, budget));
    }

    /** A cost must share a word with a site's index, and a bound adds up one for each voter and seat. */
    public static int bitsOfACost(int voters, int sites, int seats) {
        return Math.min(
                62 - Whole.of(sites).bitLength(),
                61 - Whole.of(voters).bitLength() - Whole.of(seats + 2).bitLength());
    }

    public boolean areOne() {
        return loss.equals(distance);
    }
}
