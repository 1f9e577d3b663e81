package dev.proxyline.core;

import dev.proxyline.internal.answer.SurveyAnswers;
import dev.proxyline.internal.answer.SurveyExtras;
import dev.proxyline.internal.number.Quotient;
import dev.proxyline.internal.number.RationalListBuilder;
import dev.proxyline.internal.survey.AnswerTable;
import dev.proxyline.internal.survey.DistanceTable;
import dev.proxyline.internal.survey.NumberTable;
import dev.proxyline.internal.survey.Survey;
import dev.proxyline.internal.survey.search.LossByLot;
import dev.proxyline.model.Budget;
import dev.proxyline.model.InvalidInputException;
import dev.proxyline.number.Rational;
import dev.proxyline.survey.Group;
import dev.proxyline.survey.Question;
import dev.proxyline.survey.Quota;
import dev.proxyline.survey.SurveyCommittee;
import dev.proxyline.survey.SurveyProof;
import dev.proxyline.survey.SurveyReview;
import dev.proxyline.survey.Votes;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Proxies for people who have answered questions, or between whom the distances are given:
 *
 * <pre>{@code
 * Proxysurvey members = Proxysurvey.ofAnswers(new double[][] {{1, 5, 2}, {2, 4, Double.NaN}, {5, 1, 4}, {4, 1, 5}})
 *         .names(List.of("A", "B", "C", "D"))
 *         .groups(new Group("branch", List.of("north", "north", "south", "north")))
 *         .quotas(Quota.atLeast(1, "branch", "south"));
 * SurveyCommittee best = members.choose(2);           // the two who are nearest to the voters on average
 * SurveyReview mine = members.verify(List.of(0, 1));  // how a committee of your own does
 * }</pre>
 *
 * <p>Everyone is a row, counted from 0, and nothing is promised to anyone who is not. Instances are immutable, so each option returns
 * a new one. Every committee is measured by a verifier that shares no code with the search. A bad value is an {@link
 * IllegalArgumentException}.
 *
 * <p>Choosing takes memory while it runs, and keeps none afterwards: 4 bytes for each pair of a voter and a site that it
 * works on, and for its bound 8 more for each of up to about 12 million pairs. It keeps to some 40 million pairs, unless candidates, or shares
 * with long numbers, make it need all. It always finishes a first sensible
 * answer. Then it goes on for a fixed amount of work, a few seconds' worth, so that it repeats exactly, unless {@link #searchFor}
 * gives it a time. If {@link #within(Duration)} or an interrupt stops it before it has an answer, it throws a {@link
 * java.util.concurrent.CancellationException}.
 */
public final class Proxysurvey {

    private final Survey survey;
    private final @Nullable Duration searchTime;
    private final SurveyExtras extras;
    private final BudgetSource budgets;

    private Proxysurvey(Survey survey, @Nullable Duration searchTime, SurveyExtras extras, BudgetSource budgets) {
        this.extras = extras;
        this.survey = survey;
        this.searchTime = searchTime;
        this.budgets = budgets;
    }

    /** A problem that is already in the survey's terms. */
    static Proxysurvey of(Survey survey) {
        return new Proxysurvey(Objects.requireNonNull(survey, "survey"), null, SurveyExtras.NONE, BudgetSource.DEFAULT);
    }

    /**
     * People's answers. Each question is a scale from its least answer to its greatest, unless {@link #questions} says otherwise.
     *
     * @param rows one for each person, with a {@linkplain Numbers#of(Object) number} or null for each question
     */
    public static Proxysurvey ofAnswers(List<? extends List<?>> rows) {
        return of(Survey.of(new AnswerTable(table(rows, "answers"), null, BudgetSource.DEFAULT.next())));
    }

    /** As {@link #ofAnswers(List)}. Each double is the decimal that it prints as, and NaN leaves a question open. */
    public static Proxysurvey ofAnswers(double[][] rows) {
        return ofAnswers(asLists(rows));
    }

    /**
     * Distances in place of answers.
     *
     * @param rows a square table, from the row to the column: 0 on the diagonal and nowhere negative, but not always symmetric
     */
    public static Proxysurvey ofDistances(List<? extends List<?>> rows) {
        return of(Survey.of(new DistanceTable(table(rows, "distances"), BudgetSource.DEFAULT.next())));
    }

    /** As {@link #ofDistances(List)}. Each double is the decimal that it prints as. */
    public static Proxysurvey ofDistances(double[][] rows) {
        return ofDistances(asLists(rows));
    }

    private static List<List<@Nullable Double>> asLists(double[][] rows) {
        return Stream.of(rows).map(Proxysurvey::asList).toList();
    }

    private static List<@Nullable Double> asList(double[] row) {
        List<@Nullable Double> cells = new ArrayList<>();
        for (double cell : row) {
            cells.add(Double.isNaN(cell) ? null : cell);
        }
        return cells;
    }

    private static NumberTable table(List<? extends List<?>> rows, String field) {
        NumberTable.Builder table = new NumberTable.Builder(field, RationalListBuilder.unlimited());
        int row = 0;
        for (List<?> cells : Numbers.copyOf(rows, field)) {
            int column = 0;
            for (Object cell : cells) {
                Rational number = cell == null ? null : Numbers.of(cell, field + "/" + row + "/" + column);
                table.add(number == null ? null : new Quotient(number.numerator(), number.denominator()));
                column++;
            }
            table.endRow();
            row++;
        }
        return table.build();
    }

    /** Names, weights, kinds and ends for the questions, one for each column of the answers. */
    public Proxysurvey questions(List<Question> questions) {
        if (!(survey.responses() instanceof AnswerTable answers)) {
            throw new InvalidInputException("questions", "A table of distances has no questions.");
        }
        AnswerTable asked = new AnswerTable(answers.table(), Numbers.copyOf(questions, "questions"), budgets.next());
        return with(new Survey(asked, survey.people(), survey.statute()));
    }

    /** One for each row. */
    public Proxysurvey names(List<String> names) {
        return with(survey.with(survey.people().withNames(Numbers.copyOf(names, "names"))));
    }

    /**
     * Draws the lot anew. Where people are equally good, the lot decides who is seated and who is followed, and the order of the
     * rows never does. It is drawn from this text and the {@link #names}, which must be given first.
     */
    public Proxysurvey tieSeed(String seed) {
        return with(survey.with(survey.people().withTieSeed(Objects.requireNonNull(seed, "seed"))));
    }

    /** One number for each row. Voters are the rows whose weight is above 0. By default it is 1, and 0 for a candidate. */
    public Proxysurvey weights(List<?> weights) {
        return with(survey.with(survey.people().withWeights(Numbers.listOf(weights, "weights"))));
    }

    /** The groups that a review reports on, and that {@link #quotas} may name. */
    public Proxysurvey groups(Group... groups) {
        return with(survey.with(survey.people().withGroups(Numbers.copyOf(Arrays.asList(groups), "groups"))));
    }

    /** The parties or options that the proxies will vote on. A gap is then between a voter's favourite and their proxy's. */
    public Proxysurvey candidateRows(List<Integer> rows) {
        return with(survey.with(survey.people().withCandidates(Numbers.copyOf(rows, "candidateRows"))));
    }

    /** Who may be chosen. By default that is every row that is no candidate. */
    public Proxysurvey siteRows(List<Integer> rows) {
        return with(survey.with(survey.people().withSites(Numbers.copyOf(rows, "siteRows"))));
    }

    /** Who has a seat already. They count, and need not be sites. */
    public Proxysurvey fixedRows(List<Integer> rows) {
        return with(survey.with(survey.people().withFixed(Numbers.copyOf(rows, "fixedRows"))));
    }

    /** Minimises the weight of the voters whose gap is greater than this number, and not the mean gap. */
    public Proxysurvey tolerance(Object gap) {
        return with(survey.with(survey.statute().withTolerance(Numbers.limit(gap, "tolerance"))));
    }

    /** As {@link #tolerance(Object)}, for a fraction. */
    public Proxysurvey tolerance(long numerator, long denominator) {
        return tolerance(Numbers.fraction(numerator, denominator, "tolerance"));
    }

    /** Limits on the seats of the {@link #groups}, which must be given first. */
    public Proxysurvey quotas(Quota... quotas) {
        return with(survey.with(survey.statute().withQuotas(Numbers.copyOf(Arrays.asList(quotas), "quotas"))));
    }

    /** The least and the most of the total weight that one proxy may carry, such as {@code proxyShares(0, "30%")}. */
    public Proxysurvey proxyShares(Object least, Object most) {
        return with(survey.with(survey.statute()
                .withShares(Numbers.limit(least, "minProxyShare"), Numbers.limit(most, "maxProxyShare"))));
    }

    /** Whether each proxy will cast their followers' weight, which is the default, or have one vote. */
    public Proxysurvey votes(Votes votes) {
        return with(survey.with(survey.statute().withVotes(Objects.requireNonNull(votes, "votes"))));
    }

    /** Has choosing and verifying name a {@linkplain SurveyReview.StandIn stand-in} for each proxy. That takes a pass over all pairs. */
    public Proxysurvey withStandIns() {
        return new Proxysurvey(survey, searchTime, extras.withStandIns(), budgets);
    }

    /** Has choosing add a {@link SurveyProof}. It does not change the committee. */
    public Proxysurvey withProof() {
        return new Proxysurvey(survey, searchTime, extras.withProof(), budgets);
    }

    /** Has each search go on until its answer is proved, or this long after it was asked. */
    public Proxysurvey searchFor(Duration timeLimit) {
        return new Proxysurvey(survey, Objects.requireNonNull(timeLimit, "timeLimit"), extras, budgets);
    }

    /** Ends each question this long after it was asked, even if it has no answer yet. */
    public Proxysurvey within(Duration timeLimit) {
        return new Proxysurvey(survey, searchTime, extras, BudgetSource.eachWithin(timeLimit));
    }

    /** Makes all questions draw on one budget. */
    public Proxysurvey within(Budget other) {
        return new Proxysurvey(survey, searchTime, extras, BudgetSource.sharing(other));
    }

    /**
     * The committee with the least loss, and of those one with a small mean distance.
     *
     * @param seats it has exactly so many members
     * @throws UnsatisfiableException if no committee of that size meets the sites, the fixed rows and the quotas, or none was
     *     found that meets the shares too
     */
    public SurveyCommittee choose(int seats) {
        return new SurveyAnswers(survey, seats, extras, searchTime, budgets.next()).choose();
    }

    /** As {@link #choose}, with the least loss for each smaller number of seats too. */
    public SurveyCommittee chooseWithCurve(int seats) {
        return new SurveyAnswers(survey, seats, extras.withCurve(), searchTime, budgets.next()).choose();
    }

    /**
     * Measures a committee, whether or not it meets the conditions.
     *
     * @param proxyRows at least one, in any order
     */
    public SurveyReview verify(List<Integer> proxyRows) {
        return SurveyAnswers.verify(survey, Numbers.copyOf(proxyRows, "proxyRows"), extras.standIns(), budgets.next());
    }

    /**
     * Checks that no committee of this size which meets the conditions has a loss below the proof's bound. It uses no code of the search.
     *
     * @throws IllegalArgumentException if the proof does not show that
     */
    public void check(SurveyProof proof, int seats) {
        SurveyAnswers.check(survey, seats, Objects.requireNonNull(proof, "proof"), budgets.next());
    }

    /**
     * The expected loss if the free seats were drawn evenly from the sites, without quotas or shares. It is not exact, and in a large
     * survey, or with equal votes, it is estimated from seeded draws.
     *
     * @return nothing if the fixed rows and the sites make no committee of this size, or the time is up
     */
    public OptionalDouble lossByLot(int seats) {
        return SurveyAnswers.lossByLot(survey, seats, budgets.next()).stream()
                .mapToDouble(LossByLot::loss)
                .findAny();
    }

    private Proxysurvey with(Survey other) {
        return new Proxysurvey(other, searchTime, extras, budgets);
    }
}
