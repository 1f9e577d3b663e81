package dev.proxyline.testing;

import dev.proxyline.internal.number.Quotient;
import dev.proxyline.internal.number.RationalListBuilder;
import dev.proxyline.internal.survey.AnswerTable;
import dev.proxyline.internal.survey.DistanceTable;
import dev.proxyline.internal.survey.NumberTable;
import dev.proxyline.internal.survey.People;
import dev.proxyline.internal.survey.Responses;
import dev.proxyline.internal.survey.Statute;
import dev.proxyline.internal.survey.Survey;
import dev.proxyline.model.Budget;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.survey.Group;
import dev.proxyline.survey.Question;
import dev.proxyline.survey.Quota;
import dev.proxyline.survey.Votes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Small seeded surveys with every option, many ties and gaps, and now and then numbers that outgrow a machine word. */
public final class RandomSurvey {

    private final Random random;
    private final int rows;

    /** Sums of the one still fit a machine word, and those of the other do not. */
    private final String hair;

    public final Survey survey;
    public final int seats;

    /** One in three of those without limits on shares has equal votes. */
    public RandomSurvey(long seed, int mostRows) {
        random = new Random(seed * 7919 + 13);
        rows = mostRows / 2 + random.nextInt(mostRows / 2 + 1);
        hair = seed % 2 == 0 ? "e-25" : "e-14";
        People people = people();
        Responses responses = oneIn(4) ? distances() : answers();
        Statute statute = statute(responses, people);
        boolean equal = seed % 3 == 0 && statute.limitsOnShares().isEmpty();
        survey = new Survey(responses, people, equal ? statute.withVotes(Votes.EQUAL) : statute);
        int least = Math.max(1, people.fixed().size());
        seats = Math.min(people.possibleProxies().length, least + random.nextInt(4));
    }

    private boolean oneIn(int times) {
        return random.nextInt(times) == 0;
    }

    private List<Integer> someRows(int count) {
        List<Integer> all = new ArrayList<>(IntStream.range(0, rows).boxed().toList());
        Collections.shuffle(all, random);
        return all.subList(0, count);
    }

    private People people() {
        People people = People.of(rows);
        people = oneIn(3) ? people.withCandidates(someRows(1 + random.nextInt(rows / 2))) : people;
        people = oneIn(4) ? people.withSites(someRows(rows - 1 - random.nextInt(rows / 2))) : people;
        people = oneIn(4) ? people.withFixed(someRows(1 + random.nextInt(2))) : people;
        if (oneIn(2)) {
            List<String> sizes = oneIn(3) ? List.of("e24", "e-18", "e-18", ".123456789012345678") : List.of("", "/2");
            people = people.withWeights(RationalList.copyOf(IntStream.range(0, rows)
                    .mapToObj(row -> Rational.parse((row == 0 ? 1 : random.nextInt(6)) + pick(sizes)))
                    .toList()));
        }
        if (oneIn(2)) {
            people = people.withNames(Stream.generate(() -> "é" + random.nextInt(4 * rows))
                            .limit(rows)
                            .toList())
                    .withTieSeed(pick(List.of("", "12 19 33")));
        }
        return people.withGroups(List.of(group("side", "a", "b"), group("area", "a", "y", "z", null)));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private Group group(String name, String... values) {
        return new Group(
                name,
                Stream.generate(() -> pick(Arrays.asList(values))).limit(rows).toList());
    }

    /** A small whole number, or one that is off it by so little that rounding cannot tell. */
    private Rational number(int bound, boolean wide) {
        Rational whole = Rational.of(random.nextInt(bound));
        return wide ? whole.plus(Rational.parse(random.nextInt(3) + hair)) : whole;
    }

    private Responses answers() {
        int columns = 1 + random.nextInt(6);
        int levels = 2 + random.nextInt(6);
        boolean gaps = oneIn(2);
        boolean wide = oneIn(4);
        NumberTable table = table(
                columns, (row, column) -> gaps && column != row % columns && oneIn(3) ? null : number(levels, wide));
        List<Question> questions = Stream.generate(() -> pick(List.of(
                                Question.scale(), Question.scale(), Question.scale(-1, 9), Question.choice()))
                        .weighted(Rational.parse(pick(List.of("1", "1", "2", "1/3", wide ? "1.00000000001" : "1")))))
                .limit(columns)
                .toList();
        return new AnswerTable(table, questions, Budget.UNLIMITED);
    }

    private Responses distances() {
        boolean wide = oneIn(4);
        boolean outliers = oneIn(4);
        int bound = oneIn(2) ? 5 : 100;
        return new DistanceTable(
                table(
                        rows,
                        (row, column) -> row.equals(column)
                                ? Rational.ZERO
                                : outliers && oneIn(5)
                                        ? Rational.parse(1 + random.nextInt(2) + "e30")
                                        : number(bound, wide)),
                Budget.UNLIMITED);
    }

    private NumberTable table(int columns, BiFunction<Integer, Integer, Rational> cells) {
        NumberTable.Builder table = new NumberTable.Builder("table", RationalListBuilder.unlimited());
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                Rational cell = cells.apply(row, column);
                table.add(cell == null ? null : new Quotient(cell.numerator(), cell.denominator()));
            }
            table.endRow();
        }
        return table.build();
    }

    private Statute statute(Responses responses, People people) {
        Statute statute = Statute.NONE;
        if (oneIn(3)) {
            // A tolerance that equals a distance puts voters right on the edge.
            statute = statute.withTolerance(
                    oneIn(2) ? SurveyDefinition.distance(responses, 0, 1) : Rational.of(random.nextInt(3), 6));
        }
        if (oneIn(3)) {
            statute = statute.withQuotas(Stream.generate(this::quota)
                    .limit(1 + random.nextInt(3))
                    .filter(quota -> people.groups()
                            .get(quota.group().equals("side") ? 0 : 1)
                            .values()
                            .contains(quota.value()))
                    .toList());
        }
        return oneIn(4)
                ? statute.withShares(Rational.of(random.nextInt(3), 10), Rational.of(3 + random.nextInt(6), 10))
                : statute;
    }

    private Quota quota() {
        int min = oneIn(2) ? 0 : 1 + random.nextInt(4) / 3;
        boolean side = oneIn(2);
        return new Quota(
                side ? "side" : "area",
                pick(side ? List.of("a", "b") : List.of("a", "y", "z")),
                min,
                oneIn(3) ? Integer.MAX_VALUE : min + random.nextInt(3));
    }
}
