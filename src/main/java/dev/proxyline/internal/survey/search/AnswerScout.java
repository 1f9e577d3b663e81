package dev.proxyline.internal.survey.search;

import dev.proxyline.internal.choice.median.problem.Scout;
import dev.proxyline.internal.choice.median.problem.Work;
import dev.proxyline.model.Budget;
import java.util.stream.Stream;

/**
 * What a site costs a group is a sum over the questions, and each term depends only on the site's answer and on how the group
 * answered. So a count of each group's answers prices every site. Long scales are coarsened to a few bins, as this only guides.
 */
final class AnswerScout implements Scout {

    private static final int MOST_BINS = 12;

    private final Positions positions;
    private final int[] voters;
    private final double[] weights;
    private final int[] sites;
    private final Budget budget;

    /** Each question has a bin for an open answer, and then the others. This is where they start, and at last their number. */
    private final int[] firstBin;

    /** By question, what turns a position into a bin. */
    private final float[] binsPerPosition;

    AnswerScout(Positions positions, int[] voters, double[] weights, int[] sites, Budget budget) {
        this.positions = positions;
        this.voters = voters;
        this.weights = weights;
        this.sites = sites;
        this.budget = budget;
        firstBin = new int[positions.questions() + 1];
        binsPerPosition = new float[positions.questions()];
        for (int question = 0; question < positions.questions(); question++) {
            int steps = Math.min(MOST_BINS, positions.steps()[question]);
            firstBin[question + 1] = firstBin[question] + 2 + steps;
            binsPerPosition[question] = positions.ordered()[question]
                    ? (float) steps / Math.max(1, positions.lengths()[question])
                    : 1;
        }
    }

    private int binOf(int question, int position) {
        int bin = position == Positions.OPEN ? 0 : (int) (position * binsPerPosition[question] + 1.5f);
        return Math.min(firstBin[question] + bin, firstBin[question + 1] - 1);
    }

    private int positionOf(int question, int bin) {
        return bin == firstBin[question]
                ? Positions.OPEN
                : Math.round((bin - firstBin[question] - 1) / binsPerPosition[question]);
    }

    @Override
    public void survey(int[] groupOfVoter, int groups, Report report) {
        int questions = positions.questions();
        float[][] weightByBin = new float[groups][firstBin[questions]];
        for (int voter = 0; voter < voters.length; voter++) {
            budget.spend(1 + questions / 16);
            int[] answers = positions.byRow()[voters[voter]];
            for (int question = 0; question < questions; question++) {
                weightByBin[groupOfVoter[voter]][binOf(question, answers[question])] += (float) weights[voter];
            }
        }
        float[][] costByBin = Stream.of(weightByBin).map(this::costs).toArray(float[][]::new);
        int[] bins = new int[questions];
        float[] costs = new float[groups];
        for (int site = 0; site < sites.length; site++) {
            budget.spend(Work.onCells(questions * (2L + groups / 2)));
            int[] answers = positions.byRow()[sites[site]];
            for (int question = 0; question < questions; question++) {
                bins[question] = binOf(question, answers[question]);
            }
            sum(costByBin, bins, costs);
            report.take(site, costs);
        }
    }

    /** Two groups at a time, since each addition has to wait for the last one to the same sum. */
    private static void sum(float[][] costByBin, int[] bins, float[] sums) {
        for (int group = 0; group < sums.length; group += 2) {
            int next = Math.min(group + 1, sums.length - 1);
            float[] firstCosts = costByBin[group];
            float[] secondCosts = costByBin[next];
            float first = 0;
            float second = 0;
            for (int bin : bins) {
                first += firstCosts[bin];
                second += secondCosts[bin];
            }
            sums[group] = first;
            sums[next] = second;
        }
    }

    /** What a site's answer in each bin costs a group. */
    private float[] costs(float[] weightByBin) {
        budget.spend(weightByBin.length);
        float[] costs = new float[weightByBin.length];
        for (int question = 0; question < positions.questions(); question++) {
            for (int own = firstBin[question] + 1; own < firstBin[question + 1]; own++) {
                for (int other = firstBin[question]; weightByBin[own] > 0 && other < firstBin[question + 1]; other++) {
                    costs[other] += weightByBin[own]
                            * positions.difference(question, positionOf(question, own), positionOf(question, other));
                }
            }
        }
        return costs;
    }
}
