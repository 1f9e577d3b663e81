package dev.proxyline.internal.choice.median;

import dev.proxyline.internal.answer.SurveyAnswers;
import dev.proxyline.internal.answer.SurveyProofs;
import dev.proxyline.internal.choice.SearchBudget;
import dev.proxyline.internal.choice.median.problem.Certificate;
import dev.proxyline.internal.choice.median.problem.MedianProblem;
import dev.proxyline.internal.choice.median.problem.Seating;
import dev.proxyline.internal.choice.median.problem.Shortlist;
import dev.proxyline.internal.choice.median.quota.QuotaSearch;
import dev.proxyline.internal.choice.median.swap.Standings;
import dev.proxyline.internal.survey.Survey;
import dev.proxyline.internal.survey.search.LotOrder;
import dev.proxyline.internal.survey.search.SurveyQuotas;
import dev.proxyline.internal.survey.search.SurveySearch;
import dev.proxyline.internal.survey.verify.EqualShares;
import dev.proxyline.model.Budget;
import dev.proxyline.testing.RandomSurvey;
import dev.proxyline.testing.SurveyDefinition;
import dev.proxyline.testing.SurveyDefinition.Outcome;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/** A small survey as this package's input, with the outcome of every committee by the definitions. */
public record Instance(int seed, int seats, Survey survey, SurveySearch search, List<Outcome> all) {

    private static List<Instance> made;

    /** Instances in which some committee meets the quotas. */
    public static List<Instance> samples() {
        if (made == null) {
            made = IntStream.range(1000, 1300)
                    .mapToObj(Instance::of)
                    .filter(Objects::nonNull)
                    .toList();
        }
        return made;
    }

    private static Instance of(int seed) {
        RandomSurvey sample = new RandomSurvey(seed, 14);
        Survey survey = sample.survey.inOrder(LotOrder.of(sample.survey, Budget.UNLIMITED));
        List<Outcome> all = new SurveyDefinition(survey)
                .all(sample.seats).stream().filter(Outcome::meetsQuotas).toList();
        SurveyQuotas quotas = new SurveyQuotas(survey, sample.seats, budget(Long.MAX_VALUE));
        SurveySearch search = new SurveySearch(survey, quotas, EqualShares::loss, budget(Long.MAX_VALUE));
        return all.isEmpty() ? null : new Instance(seed, sample.seats, survey, search, all);
    }

    /** With everyone on the shortlist, and a random first committee. */
    public Standings standings() {
        return standings(Shortlist.Lengths.usual(problem().voters(), seats));
    }

    public Standings standings(Shortlist.Lengths lengths) {
        Shortlist shortlist = new Shortlist(problem(), seats, lengths, Budget.UNLIMITED);
        shortlist.draw(someSites());
        Standings standings = new Standings(problem(), seats, shortlist, budget(Long.MAX_VALUE));
        standings.offer(problem().judge().apply(someSites()));
        return standings;
    }

    /** Throws unless the checker accepts it. The survey is in the order of the lot already. */
    public void check(Certificate certificate) {
        int[] voters = IntStream.range(0, problem().voters()).toArray();
        SurveyAnswers.check(
                survey, seats, SurveyProofs.inRows(certificate, voters, search::rowsOf), budget(Long.MAX_VALUE));
    }

    public static SearchBudget budget(long effort) {
        return SearchBudget.forEffort(effort, Budget.UNLIMITED);
    }

    public MedianProblem problem() {
        return search.problem();
    }

    public Optional<Outcome> best() {
        return SurveyDefinition.best(all);
    }

    /** The sites of some committee that meets the quotas. */
    public int[] someSites() {
        int[] sites =
                new QuotaSearch(problem().quotas(), problem().fixed(), seats, Budget.UNLIMITED).find(new Random(seed));
        Arrays.sort(sites);
        return sites;
    }

    public Outcome outcomeOf(Seating seating) {
        return all.stream()
                .filter(outcome -> outcome.rows().equals(search.rowsOf(seating.sites())))
                .findAny()
                .orElseThrow();
    }

    @Override
    public String toString() {
        return "seed " + seed;
    }
}
