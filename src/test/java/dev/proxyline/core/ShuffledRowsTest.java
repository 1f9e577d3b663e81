package dev.proxyline.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proxyline.internal.model.ListView;
import dev.proxyline.survey.Group;
import dev.proxyline.survey.Quota;
import dev.proxyline.survey.SurveyReview;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No order of the rows changes who is seated or who follows whom. */
class ShuffledRowsTest {
    /** People who are equal in all of this cannot be told apart. */
    private record Person(String name, List<Integer> answers, int weight, String side, String role) {}

    private record Options(boolean names, boolean quotas, boolean candidates, boolean shares, int seats) {}

    @ParameterizedTest
    @CsvSource({"9, 3, 3, 160", "40, 4, 4, 32", "300, 5, 9, 8"})
    void theSamePeopleAreSeatedAndFollowed(int rows, int questions, int seats, int rounds) {
        for (int round = 0; round < rounds; round++) {
            Random random = new Random(31L * rows + round);
            Options options = new Options((round & 1) > 0, (round & 2) > 0, (round & 4) > 0, (round & 8) > 0, seats);
            List<Person> people = people(rows, questions, options, random);
            List<String> first = outcome(people, options);
            Collections.shuffle(people, random);
            assertThat(outcome(people, options))
                    .as("round %d, %s", round, options)
                    .isEqualTo(first);
        }
    }

    /** Few different answers make many ties. Some people share a name. */
    private static List<Person> people(int rows, int questions, Options options, Random random) {
        List<Person> people = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            List<Integer> answers =
                    new ArrayList<>(random.ints(questions, 0, 3).boxed().toList());
            answers.set(1, random.nextInt(8) == 0 ? null : answers.get(1));
            String role = options.candidates() && row < 3
                    ? "candidate"
                    : row == 3 ? "fixed" : row % 7 == 4 ? "declines" : "site";
            people.add(new Person(
                    options.names() ? "M" + random.nextInt(2 * rows) : "",
                    answers,
                    1 + random.nextInt(4) / 3,
                    row % 2 == 0 ? "a" : "b",
                    role));
        }
        return people;
    }

    private static List<String> outcome(List<Person> people, Options options) {
        Proxysurvey survey = Proxysurvey.ofAnswers(ListView.map(people, Person::answers))
                .weights(ListView.map(people, Person::weight))
                .groups(new Group("side", ListView.map(people, Person::side)))
                .siteRows(rowsOf(people, "site"))
                .fixedRows(rowsOf(people, "fixed"));
        survey = options.names()
                ? survey.names(ListView.map(people, Person::name)).tieSeed("drawn")
                : survey;
        survey = options.quotas() ? survey.quotas(Quota.atLeast(2, "side", "a")) : survey;
        survey = options.candidates() ? survey.candidateRows(rowsOf(people, "candidate")) : survey;
        survey = options.shares() ? survey.proxyShares(0, "40%") : survey;
        SurveyReview review;
        try {
            review = survey.choose(options.seats()).review();
        } catch (UnsatisfiableException refusal) {
            review = survey.verify(refusal.nearestRows());
        }
        return review.assignments().stream()
                .map(voter -> people.get(voter.row()) + " follows " + people.get(voter.proxyRow()))
                .sorted()
                .toList();
    }

    private static List<Integer> rowsOf(List<Person> people, String role) {
        return IntStream.range(0, people.size())
                .filter(row -> people.get(row).role().equals(role))
                .boxed()
                .toList();
    }

    @Test
    void namedRowsOfDistancesGoByTheLotAndTheSeedDrawsItAnew() {
        Proxysurvey pair = Proxysurvey.ofDistances(new double[][] {{0, 1}, {1, 0}});
        Set<String> seated = new HashSet<>();
        for (String seed : List.of("", "1", "2", "3", "4", "5")) {
            String first = seatedOf(pair.names(List.of("Ann", "Bob")).tieSeed(seed));
            assertThat(seatedOf(pair.names(List.of("Bob", "Ann")).tieSeed(seed)))
                    .isEqualTo(first);
            seated.add(first);
        }
        assertThat(seated).containsExactlyInAnyOrder("Ann", "Bob");
    }

    private static String seatedOf(Proxysurvey survey) {
        return survey.choose(1).review().proxies().get(0).name();
    }
}
