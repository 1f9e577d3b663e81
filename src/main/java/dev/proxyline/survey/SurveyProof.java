package dev.proxyline.survey;

import dev.proxyline.internal.model.ListView;
import dev.proxyline.number.Rational;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Shows that no committee which meets the sites, the fixed rows and the quotas has a loss below {@code bound}. It is a tree of cases.
 * In each, multipliers bound the loss from below, and rule sites in or out. {@code docs/proofs.md} has the argument, and {@link
 * dev.proxyline.core.Proxysurvey#check} follows it.
 *
 * @param scale each voter's part of a loss is multiplied by this, and rounded down
 * @param unit each multiplier is multiplied by this
 * @param cases one that is split is followed by all cases of its first half, and then by those of the second
 */
public record SurveyProof(Rational bound, Rational scale, long unit, List<Case> cases) {

    /** Copies the list. */
    public SurveyProof {
        cases = List.copyOf(cases);
    }

    /** Some of the committees. Those that its steps do not rule out are split in two, unless at most one is left. */
    public record Case(List<Step> steps, @Nullable Split split) {

        /** Copies the list. */
        public Case {
            steps = List.copyOf(steps);
        }
    }

    /**
     * One set of multipliers, none of them negative.
     *
     * @param voters one for each voter, by row
     * @param prices for each value that has a quota, in the order in which they first appear, one on its most seats and one on its
     *     least; then one for each split above this case, from the first
     */
    public record Step(List<Long> voters, List<Long> prices) {

        /** Copies the lists, unless they are worked out as they are read. */
        public Step {
            voters = ListView.readOnly(voters);
            prices = ListView.readOnly(prices);
        }
    }

    /**
     * In the first half these rows hold at most so many seats, and in the second more.
     *
     * @param twins of a single row that gets no seat: rows that could stand for it in every way, and get none either
     */
    public record Split(List<Integer> rows, int most, List<Integer> twins) {

        /** Copies the lists. */
        public Split {
            rows = List.copyOf(rows);
            twins = List.copyOf(twins);
        }
    }
}
