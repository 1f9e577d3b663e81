package dev.proxyline.testing;

import dev.proxyline.internal.survey.AnswerTable;
import dev.proxyline.internal.survey.NumberTable;
import dev.proxyline.internal.survey.People;
import dev.proxyline.internal.survey.Responses;
import dev.proxyline.internal.survey.Survey;
import dev.proxyline.internal.survey.search.LotOrder;
import dev.proxyline.model.Budget;
import dev.proxyline.number.Rational;
import dev.proxyline.survey.Group;
import dev.proxyline.survey.Question;
import dev.proxyline.survey.Quota;
import dev.proxyline.survey.Votes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** A survey's definitions, followed word for word in fractions, and with no thought of speed. */
public final class SurveyDefinition {

    /** How one committee does. The lists have an entry for each voter. */
    public record Outcome(
            List<Integer> rows,
            List<Integer> follows,
            List<Rational> gaps,
            Rational loss,
            Rational meanDistance,
            boolean meetsQuotas,
            boolean meetsShares) {}

    public static final Comparator<Outcome> BY_AIMS =
            Comparator.comparing(Outcome::loss).thenComparing(Outcome::meanDistance);

    private final Survey survey;
    private final People people;
    private final Rational[][] distances;
    private final Rational[][] gaps;

    /** The search's order. The verifier has its own code for it, and the stored vectors hold both to a third. */
    private final List<Integer> lot;

    public SurveyDefinition(Survey survey) {
        this.survey = survey;
        people = survey.people();
        lot = IntStream.of(LotOrder.of(survey, Budget.UNLIMITED)).boxed().toList();
        distances = new Rational[people.rows()][people.rows()];
        gaps = new Rational[people.rows()][people.rows()];
        for (int row = 0; row < people.rows(); row++) {
            int from = row;
            Arrays.setAll(distances[row], to -> distance(survey.responses(), from, to));
        }
        for (int row = 0; row < people.rows(); row++) {
            int voter = row;
            Arrays.setAll(gaps[row], proxy -> gap(voter, proxy));
        }
    }

    static Rational distance(Responses responses, int from, int to) {
        if (!(responses instanceof AnswerTable answers)) {
            return responses.table().get(from, to);
        }
        Rational sum = Rational.ZERO;
        Rational weights = Rational.ZERO;
        for (int column = 0; column < answers.questions().size(); column++) {
            Question question = answers.questions().get(column);
            if (!answers.table().isOpen(from, column)) {
                sum = sum.plus(question.weight().times(difference(answers.table(), question, column, from, to)));
                weights = weights.plus(question.weight());
            }
        }
        return sum.dividedBy(weights);
    }

    private static Rational difference(NumberTable table, Question question, int column, int from, int to) {
        List<Rational> given = IntStream.range(0, table.rows())
                .mapToObj(row -> table.get(row, column))
                .filter(Objects::nonNull)
                .toList();
        Rational low = Objects.requireNonNullElse(question.from(), Collections.min(given));
        Rational high = Objects.requireNonNullElse(question.to(), Collections.max(given));
        Rational mine = table.get(from, column);
        Rational theirs = table.get(to, column);
        if (question.kind() == Question.Kind.CHOICE || low.equals(high)) {
            return mine.equals(theirs) ? Rational.ZERO : Rational.ONE;
        }
        Rational way = theirs == null
                ? Collections.max(List.of(mine.minus(low), high.minus(mine)))
                : mine.minus(theirs).abs();
        return way.dividedBy(high.minus(low));
    }

    public List<Integer> favorites(int row) {
        return people.candidates().stream()
                .filter(candidate -> people.candidates().stream()
                        .noneMatch(other -> distances[row][other].isBelow(distances[row][candidate])))
                .toList();
    }

    private Rational gap(int voter, int proxy) {
        return favorites(proxy).stream()
                .map(theirs -> Collections.min(favorites(voter).stream()
                        .map(mine -> distances[mine][theirs])
                        .toList()))
                .max(Rational::compareTo)
                .orElse(distances[voter][proxy]);
    }

    public Rational weight(int row) {
        return Rational.of(people.weightNumerator(row), people.weightDenominator());
    }

    public Outcome of(List<Integer> committee) {
        List<Integer> follows = new ArrayList<>();
        List<Rational> voterGaps = new ArrayList<>();
        Map<Integer, Rational> loads = new HashMap<>();
        Rational total = Rational.ZERO;
        Rational loss = Rational.ZERO;
        Rational distance = Rational.ZERO;
        Rational tolerance = survey.statute().tolerance();
        for (int voter : people.voters()) {
            int proxy = committee.contains(voter)
                    ? voter
                    : Collections.min(
                            committee,
                            Comparator.comparing((Integer row) -> distances[voter][row])
                                    .thenComparing(row -> gaps[voter][row])
                                    .thenComparing(lot::indexOf));
            Rational gap = gaps[voter][proxy];
            follows.add(proxy);
            voterGaps.add(gap);
            loads.merge(proxy, weight(voter), Rational::plus);
            total = total.plus(weight(voter));
            loss = loss.plus(
                    weight(voter).times(tolerance == null ? gap : Rational.of(gap.isAbove(tolerance) ? 1 : 0)));
            distance = distance.plus(weight(voter).times(distances[voter][proxy]));
        }
        if (survey.statute().votes() == Votes.EQUAL) {
            loss = sharedOut(committee);
        }
        Rational least = total.times(survey.statute().minProxyShare());
        Rational most = total.times(survey.statute().maxProxyShare());
        return new Outcome(
                committee,
                follows,
                voterGaps,
                tolerance == null ? loss.dividedBy(total) : loss,
                distance.dividedBy(total),
                meets(survey.statute().quotas(), committee),
                committee.stream()
                        .map(row -> loads.getOrDefault(row, Rational.ZERO))
                        .noneMatch(load -> load.isBelow(least) || load.isAbove(most)));
    }

    /** Starts with an even part of every voter in every seat, and moves weight round any ring of seats that saves something. */
    private Rational sharedOut(List<Integer> committee) {
        int[] voters = people.voters();
        int seats = committee.size();
        Rational tolerance = survey.statute().tolerance();
        Rational[][] costs = new Rational[voters.length][seats];
        Rational[][] parts = new Rational[voters.length][seats];
        for (int voter = 0; voter < voters.length; voter++) {
            for (int seat = 0; seat < seats; seat++) {
                Rational gap = gaps[voters[voter]][committee.get(seat)];
                costs[voter][seat] = tolerance == null ? gap : Rational.of(gap.isAbove(tolerance) ? 1 : 0);
                parts[voter][seat] = weight(voters[voter]).dividedBy(Rational.of(seats));
            }
        }
        return new RingsOfSeats(costs, parts).leastCost();
    }

    public boolean meets(List<Quota> quotas, List<Integer> committee) {
        return quotas.stream().allMatch(quota -> {
            Group group = people.groups().stream()
                    .filter(each -> each.name().equals(quota.group()))
                    .findAny()
                    .orElseThrow();
            long held = committee.stream()
                    .filter(row -> quota.value().equals(group.values().get(row)))
                    .count();
            return quota.min() <= held && held <= quota.max();
        });
    }

    /** Every committee of this size that holds the fixed rows and otherwise only sites. */
    public List<Outcome> all(int seats) {
        int[] possible = people.possibleProxies();
        return IntStream.range(0, 1 << possible.length)
                .filter(bits -> Integer.bitCount(bits) == seats)
                .mapToObj(bits -> IntStream.range(0, possible.length)
                        .filter(index -> (bits >> index & 1) == 1)
                        .mapToObj(index -> possible[index])
                        .toList())
                .filter(committee -> committee.containsAll(people.fixed()))
                .map(this::of)
                .toList();
    }

    public static Optional<Outcome> best(List<Outcome> all) {
        return all.stream()
                .filter(outcome -> outcome.meetsQuotas() && outcome.meetsShares())
                .min(BY_AIMS);
    }
}
