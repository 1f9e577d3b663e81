package dev.proxyline.internal.survey.verify;

import dev.proxyline.internal.model.ListView;
import dev.proxyline.internal.number.Quotient;
import dev.proxyline.internal.survey.AnswerTable;
import dev.proxyline.internal.survey.People;
import dev.proxyline.internal.survey.Survey;
import dev.proxyline.model.Budget;
import dev.proxyline.number.Rational;
import dev.proxyline.number.Whole;
import dev.proxyline.survey.Group;
import dev.proxyline.survey.SurveyReview;
import dev.proxyline.survey.Votes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Measures committees of one survey. It takes time in proportion to the voters times the proxies times the questions. */
public final class SurveyVerifier {

    private final Survey survey;
    private final People people;
    private final List<Integer> proxyRows;
    private final Followers followers;
    private final List<Followers.Follower> voters;
    private final Tally everyone;
    private final Whole[] carried;
    private final Budget budget;

    /** Finds whom each voter follows. The proxies are at least one row, ascending. */
    public SurveyVerifier(Survey survey, List<Integer> proxyRows, Budget budget) {
        this.survey = survey;
        this.proxyRows = proxyRows;
        this.budget = budget;
        people = survey.people();
        followers = new Followers(survey, proxyRows, Distances.in(survey.responses(), budget), budget);
        voters = followers.all();
        everyone = new Tally(people.weightDenominator(), budget);
        carried = new Whole[proxyRows.size()];
        Arrays.fill(carried, Whole.ZERO);
        for (Followers.Follower voter : voters) {
            everyone.add(voter);
            carried[voter.proxy()] = carried[voter.proxy()].plus(voter.weight());
        }
    }

    /** With weighted votes, the weight that is let down if there is a tolerance, and otherwise the mean gap. */
    public Rational loss() {
        if (survey.statute().votes() == Votes.EQUAL) {
            return EqualShares.loss(survey, proxyRows, budget);
        }
        return survey.statute().tolerance() == null ? everyone.meanGap() : everyone.letDownWeight();
    }

    /** The conditions that the committee misses. */
    public List<SurveyReview.Breach> breaches() {
        return Breaches.of(survey, proxies(), survey.statute().quotas().isEmpty() ? List.of() : groups());
    }

    /** All the figures. */
    public SurveyReview review() {
        List<SurveyReview.Proxy> proxies = proxies();
        List<SurveyReview.GroupFigures> groups = groups();
        Quotient worstGap = voters.stream()
                .map(Followers.Follower::gap)
                .reduce((worst, next) -> next.isAbove(worst) ? next : worst)
                .orElseThrow();
        Rational meanGap = everyone.meanGap();
        return new SurveyReview(
                proxies,
                survey.statute().tolerance() == null && survey.statute().votes() == Votes.WEIGHTED ? meanGap : loss(),
                meanGap,
                people.candidates().isEmpty() ? meanGap : everyone.meanDistance(),
                worstGap.reduce(),
                everyone.letDownWeight(),
                Rational.of(
                        voters.stream()
                                .filter(Followers.Follower::tied)
                                .map(Followers.Follower::weight)
                                .reduce(Whole.ZERO, Whole::plus),
                        people.weightDenominator()),
                everyone.weight(),
                Breaches.of(survey, proxies, groups),
                groups,
                survey.responses() instanceof AnswerTable answers ? questions(answers) : List.of(),
                assignments(people, proxyRows, voters));
    }

    private List<SurveyReview.Proxy> proxies() {
        List<SurveyReview.Proxy> proxies = new ArrayList<>();
        for (int proxy = 0; proxy < carried.length; proxy++) {
            int row = proxyRows.get(proxy);
            Rational weight = Rational.of(carried[proxy], people.weightDenominator());
            proxies.add(new SurveyReview.Proxy(
                    row,
                    people.name(row),
                    weight,
                    weight.dividedBy(everyone.weight()),
                    followers.favoritesOfProxy(proxy),
                    null));
        }
        return proxies;
    }

    private List<SurveyReview.GroupFigures> groups() {
        List<SurveyReview.GroupFigures> figures = new ArrayList<>();
        for (Group group : people.groups()) {
            budget.spend(people.rows());
            Map<@Nullable String, Tally> tallies = new HashMap<>();
            Function<@Nullable String, Tally> empty = value -> new Tally(people.weightDenominator(), budget);
            voters.forEach(voter -> tallies.computeIfAbsent(group.values().get(voter.row()), empty)
                    .add(voter));
            Map<@Nullable String, Integer> seats = new HashMap<>();
            proxyRows.forEach(row -> seats.merge(group.values().get(row), 1, Integer::sum));
            for (String value : group.distinctValues()) {
                Tally tally = tallies.computeIfAbsent(value, empty);
                figures.add(new SurveyReview.GroupFigures(
                        group.name(),
                        value,
                        tally.weight(),
                        seats.getOrDefault(value, 0),
                        tally.weight().signum() == 0 ? null : tally.meanGap(),
                        tally.letDownWeight()));
            }
        }
        return figures;
    }

    private List<SurveyReview.QuestionResult> questions(AnswerTable answers) {
        List<SurveyReview.QuestionResult> results = new ArrayList<>();
        for (int question = 0; question < answers.questions().size(); question++) {
            Ballot direct = new Ballot(answers, question);
            Ballot byProxy = new Ballot(answers, question);
            Ballot byHead = new Ballot(answers, question);
            voters.forEach(voter -> direct.cast(voter.row(), voter.weight()));
            for (int proxy = 0; proxy < carried.length; proxy++) {
                byProxy.cast(proxyRows.get(proxy), carried[proxy]);
                byHead.cast(proxyRows.get(proxy), Whole.ONE);
            }
            budget.spend(voters.size() + carried.length + 16L * direct.size());
            List<Rational> winners = direct.winners();
            budget.hold(128L * (winners.size() + 4));
            results.add(new SurveyReview.QuestionResult(
                    answers.questions().get(question).name(), winners, byProxy.winners(), byHead.winners()));
        }
        return results;
    }

    /** The fractions are only brought to lowest terms for whoever reads them. */
    private static List<SurveyReview.Assignment> assignments(
            People people, List<Integer> proxyRows, List<Followers.Follower> voters) {
        return ListView.map(
                voters,
                voter -> new SurveyReview.Assignment(
                        voter.row(),
                        people.name(voter.row()),
                        proxyRows.get(voter.proxy()),
                        voter.distance().reduce(),
                        voter.gap().reduce(),
                        voter.letDown()));
    }
}
