package dev.proxyline.internal.line.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proxyline.internal.line.search.Minimality;
import dev.proxyline.model.Budget;
import dev.proxyline.model.Candidate;
import dev.proxyline.model.Candidates;
import dev.proxyline.model.Placement;
import dev.proxyline.model.Proof;
import dev.proxyline.model.Setup;
import dev.proxyline.model.TieBreak;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.testing.Samples;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ProofCheckerTest {

    private static boolean holds(Setup setup, Proof proof) {
        return ProofChecker.flaw(setup, proof, Budget.UNLIMITED).isEmpty();
    }

    private static Proof with(Proof proof, int atLeast, List<List<Proof.Stretch>> layers) {
        return new Proof(proof.tolerance(), atLeast, proof.witnesses(), layers);
    }

    /** Runs a check on true proofs, under every mix of options, that need their layers. */
    private static void withLayers(int samples, BiConsumer<Setup, Proof> check) {
        List<Proof> seen = new ArrayList<>();
        Samples.repeat(samples, sample -> {
            Setup setup = sample.wide(14, 40);
            Rational tolerance = sample.integer(0, 14);
            int fewest = Samples.fewest(setup, tolerance);
            Proof proof =
                    Minimality.prove(setup, tolerance, fewest == Samples.IMPOSSIBLE ? 30 : fewest, Budget.UNLIMITED);
            assertThat(ProofChecker.flaw(setup, proof, Budget.UNLIMITED)).isEmpty();
            assertThat(proof.layers().isEmpty()).isEqualTo(proof.witnesses().size() >= proof.atLeast());
            if (!proof.layers().isEmpty() && fewest != Samples.IMPOSSIBLE) {
                seen.add(proof);
                check.accept(setup, proof);
            }
        });
        assertThat(seen).hasSizeGreaterThan(samples / 10);
    }

    @Test
    void noLayersProveOneMoreThanIsTrue() {
        withLayers(4000, (setup, proof) -> {
            List<Proof.Stretch> everywhere = List.of(new Proof.Stretch(null, null, false, false));
            for (int at = 0; at < proof.atLeast(); at++) {
                for (List<Proof.Stretch> extra : List.of(
                        List.<Proof.Stretch>of(), everywhere, proof.layers().get(Math.max(0, at - 1)))) {
                    List<List<Proof.Stretch>> layers = new ArrayList<>(proof.layers());
                    layers.add(at, extra);
                    assertThat(holds(setup, with(proof, proof.atLeast() + 1, layers)))
                            .isFalse();
                }
            }
            assertThat(holds(setup, with(proof, proof.atLeast() + 1, proof.layers())))
                    .isFalse();
        });
    }

    /** Proxy j of an optimum must be in layer j, so taking out that one point has to be noticed. */
    @Test
    void aSinglePointMissingFromALayerIsNoticed() {
        withLayers(3000, (setup, proof) -> {
            RationalList optimum = Samples.optimum(setup, proof.tolerance());
            for (Rational proxy : optimum.subList(0, optimum.size() - 1)) {
                List<List<Proof.Stretch>> layers = proof.layers().stream()
                        .map(layer -> layer.stream()
                                .flatMap(stretch -> without(stretch, proxy))
                                .toList())
                        .toList();
                assertThat(holds(setup, with(proof, proof.atLeast(), layers))).isFalse();
            }
        });
    }

    private static Stream<Proof.Stretch> without(Proof.Stretch stretch, Rational point) {
        if ((stretch.from() != null && point.isBelow(stretch.from()))
                || (stretch.to() != null && point.isAbove(stretch.to()))) {
            return Stream.of(stretch);
        }
        return Stream.of(
                new Proof.Stretch(stretch.from(), point, stretch.fromClosed(), false),
                new Proof.Stretch(point, stretch.to(), false, stretch.toClosed()));
    }

    @Test
    void theWitnessesAreALargestSetAndOneMoreIsRefused() {
        Samples.repeat(600, sample -> {
            Setup setup = sample.wide(12, 40);
            Proof proof = Minimality.prove(setup, sample.integer(0, 12), 1, Budget.UNLIMITED);
            Rational voter = setup.candidates()
                    .positions()
                    .get(0)
                    .plus(setup.candidates().span().times(Rational.of(sample.between(0, 97), 97)));
            List<Proof.Witness> more = new ArrayList<>(proof.witnesses());
            more.add(new Proof.Witness(voter, setup.favoriteAt(voter), setup.favoritesAt(voter)));
            more.sort(Comparator.comparing(Proof.Witness::voter));
            assertThat(holds(
                            setup,
                            new Proof(proof.tolerance(), proof.witnesses().size(), proof.witnesses(), List.of())))
                    .isTrue();
            assertThat(holds(setup, new Proof(proof.tolerance(), more.size(), more, List.of())))
                    .isFalse();
        });
    }

    @Test
    void aWitnessMustBeAVoterOffTheBisectorsWithTheFavouriteNamed() {
        Setup setup = Setup.of(Candidates.of(RationalList.parse("0 10")), Placement.UNRESTRICTED, TieBreak.RIGHT);
        Candidate right = setup.candidates().get(1);
        Predicate<String> accepted = voter -> holds(
                setup,
                new Proof(
                        Rational.ONE,
                        1,
                        List.of(new Proof.Witness(Rational.parse(voter), right, List.of(right))),
                        List.of()));
        assertThat(Stream.of("4.999", "5", "5.001", "10", "10.001").filter(accepted))
                .containsExactly("5.001", "10");
    }

    @Test
    void findsADistanceBetweenTwoOthers() {
        Candidates candidates = Candidates.of(RationalList.parse("0 3 10"));
        assertThat(ProofChecker.noDistanceBetween(candidates, Rational.of(3), Rational.of(7), Budget.UNLIMITED))
                .isTrue();
        assertThat(ProofChecker.noDistanceBetween(candidates, Rational.of(3), Rational.of(10), Budget.UNLIMITED))
                .isFalse();
        assertThat(Minimality.distanceBelow(candidates, Rational.of(10), Budget.UNLIMITED))
                .isEqualTo(Rational.of(7));
        assertThat(Minimality.distanceBelow(candidates, Rational.of(3), Budget.UNLIMITED))
                .isEqualTo(Rational.ZERO);
    }
}
