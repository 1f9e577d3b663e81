package dev.proxyline.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.proxyline.election.Electorate;
import dev.proxyline.model.InvalidInputException;
import dev.proxyline.model.TieBreak;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class HalfwayVotersTest {

    private static String outcome(Proxyline problem, List<Integer> voters) {
        try {
            return problem.minimizeLetDown(2, Voters.of(voters)).proxies().toString();
        } catch (InvalidInputException refusal) {
            return refusal.getMessage();
        }
    }

    /** Among many voters, the second search is left out if nobody stands halfway. Among few it always runs. */
    @Test
    void manyCopiesOfTheVotersAreRefusedExactlyWhenFewAre() {
        Random random = new Random(1);
        int refused = 0;
        for (int round = 0; round < 600; round++) {
            Proxyline problem = Proxyline.of(
                            random.ints(0, 30).distinct().limit(4).boxed().toList())
                    .tolerance(random.nextInt(4));
            problem = round % 2 == 0
                    ? problem
                    : problem.sites(random.ints(4, 0, 30).boxed().toList());
            List<Integer> few = random.ints(6, 0, 30).boxed().toList();
            List<Integer> many =
                    Collections.nCopies(20, few).stream().flatMap(List::stream).toList();
            String expected = outcome(problem, few);

            assertThat(outcome(problem, many)).isEqualTo(expected);
            refused += expected.contains("tieBreak") ? 1 : 0;
        }
        assertThat(refused).isBetween(10, 300);
    }

    @Test
    void aCommitteeIsRefusedExactlyWhenAnotherIsBetterWithTiesTheOtherWay() {
        Random random = new Random(2);
        int refused = 0;
        for (int round = 0; round < 600; round++) {
            Proxyline problem = Proxyline.of(
                            random.ints(0, 20).distinct().limit(6).boxed().toList())
                    .tolerance(random.nextInt(4))
                    .fixedProxies(random.ints(round % 2, 0, 20).boxed().toList());
            Electorate voters = Voters.of(
                    random.ints(9, 0, 20).boxed().toList(),
                    random.ints(9, 1, 5).mapToObj(thirds -> thirds + "/3").toList());
            int seats = 1 + random.nextInt(4);
            Proxyline right = problem.ties(TieBreak.RIGHT);
            Committee left = problem.ties(TieBreak.LEFT).minimizeLetDown(seats, voters);
            boolean isBeaten =
                    right.minimizeLetDown(seats, voters).letDown().isBelow(right.letDownWeight(left.proxies(), voters));

            Throwable refusal = catchThrowable(() -> problem.minimizeLetDown(seats, voters));

            assertThat(refusal instanceof InvalidInputException).isEqualTo(isBeaten);
            refused += isBeaten ? 1 : 0;
        }
        assertThat(refused).isBetween(10, 300);
    }
}
