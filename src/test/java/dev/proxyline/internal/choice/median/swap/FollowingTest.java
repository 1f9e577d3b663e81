package dev.proxyline.internal.choice.median.swap;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proxyline.internal.choice.median.Instance;
import dev.proxyline.internal.choice.median.problem.MedianProblem;
import dev.proxyline.internal.choice.median.problem.QuotaTally;
import dev.proxyline.internal.choice.median.problem.RoundedAims;
import dev.proxyline.internal.choice.median.problem.Seating;
import dev.proxyline.internal.choice.median.problem.ShareLimits;
import dev.proxyline.internal.survey.AnswerTable;
import dev.proxyline.internal.survey.Survey;
import dev.proxyline.internal.survey.verify.SurveyVerifier;
import dev.proxyline.model.Budget;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds the running sums of a changing committee, and what they foretell of each swap, against plain recomputation. */
class FollowingTest {

    @Test
    void everySwapComesOutAsItWasWeighed() {
        int swaps = 0;
        for (Instance instance : Instance.samples()) {
            MedianProblem problem = instance.problem();
            RoundedAims aims = RoundedAims.forProving(problem, instance.seats(), null, Budget.UNLIMITED);
            Following committee = new Following(problem, aims, instance.someSites(), Budget.UNLIMITED);
            Random random = new Random(instance.seed());
            for (int site : random.ints(25, 0, problem.sites()).toArray()) {
                if (committee.isSeated(site)) {
                    continue;
                }
                committee.weigh(site);
                int seat = random.nextInt(instance.seats());
                long least = committee.leastLossAfter(seat);
                List<Long> foretold = List.of(
                        committee.lossAfter(seat, Long.MAX_VALUE),
                        committee.distanceAfter(seat),
                        committee.excessAfter(seat),
                        committee.missedSeatsAfter(seat, site));
                committee.swap(seat, site);
                swaps++;
                assertThat(least).as("%s", instance).isLessThanOrEqualTo(committee.loss());
                assertThat(List.of(committee.loss(), committee.distance(), committee.excess(), committee.missedSeats()))
                        .as("%s", instance)
                        .isEqualTo(foretold)
                        .isEqualTo(recomputed(problem, aims, committee.sites()));
                Seating exact = problem.judge().apply(committee.sites());
                assertThat(aims.loss().leastExact(committee.loss())).isLessThanOrEqualTo(exact.loss());
                assertThat(aims.loss().leastExact(committee.loss()).approximate())
                        .as("%s", instance)
                        .isGreaterThan(problem.equalVotes() ? exact.loss().approximate() - slack(instance) : -1);
                assertThat(aims.distance().leastExact(committee.distance())).isLessThanOrEqualTo(exact.distance());
            }
        }
        assertThat(swaps).isGreaterThan(2000);
    }

    /** What rounding may take off a loss with equal votes. Distances that are out of reach are cut down by any amount. */
    private static double slack(Instance instance) {
        Survey survey = instance.survey();
        if (survey.statute().tolerance() != null) {
            return 1e-5
                    * new SurveyVerifier(survey, List.of(0), Budget.UNLIMITED)
                            .review()
                            .totalWeight()
                            .approximate();
        }
        return survey.responses() instanceof AnswerTable ? 1e-5 : Double.POSITIVE_INFINITY;
    }

    private static List<Long> recomputed(MedianProblem problem, RoundedAims aims, int[] sites) {
        long loss = 0;
        long distance = 0;
        long[] loads = new long[problem.sites()];
        ShareLimits shares = problem.shares();
        for (int voter = 0; voter < problem.voters(); voter++) {
            int followed = sites[0];
            for (int site : sites) {
                int key = problem.preferences().keysFor(site)[voter];
                followed = key < problem.preferences().keysFor(followed)[voter] ? site : followed;
            }
            int key = problem.preferences().keysFor(followed)[voter];
            loss += aims.loss().cost(voter, key);
            distance += aims.distance().cost(voter, key);
            loads[followed] += shares == null ? 0 : shares.weight(voter);
        }
        long excess = shares == null
                ? 0
                : IntStream.of(sites)
                        .mapToLong(site -> shares.roundedExcess(loads[site]))
                        .sum();
        loss = problem.equalVotes() ? new Following(problem, aims, sites, Budget.UNLIMITED).loss() : loss;
        return List.of(loss, distance, excess, new QuotaTally(problem.quotas(), sites).missed());
    }
}
