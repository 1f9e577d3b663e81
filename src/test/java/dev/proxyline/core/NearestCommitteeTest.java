package dev.proxyline.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.proxyline.election.Electorate;
import dev.proxyline.internal.model.ListView;
import dev.proxyline.model.Assignment;
import dev.proxyline.model.Placement;
import dev.proxyline.model.Setup;
import dev.proxyline.model.VoterReview;
import dev.proxyline.number.Rational;
import dev.proxyline.plane.PlaneElectorate;
import dev.proxyline.plane.Point;
import dev.proxyline.testing.Samples;
import dev.proxyline.testing.WideDefinition;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The third aim: of the committees that let down the least with the fewest proxies, the one nearest to the voters. */
class NearestCommitteeTest {

    private static final Comparator<Aims> IN_ORDER =
            Comparator.comparing(Aims::loss).thenComparing(Aims::size).thenComparing(Aims::distance);

    private record Aims(Rational loss, int size, Rational distance) {
        static Aims of(VoterReview<?> review) {
            return new Aims(review.letDownWeight(), review.proxies().size(), review.meanDistance());
        }
    }

    private static <P> Stream<List<P>> subsets(List<P> places, List<P> fixed, int seats) {
        return IntStream.range(1, 1 << places.size())
                .filter(mask -> Integer.bitCount(mask) <= seats)
                .mapToObj(mask -> BitSet.valueOf(new long[] {mask}).stream()
                        .mapToObj(places::get)
                        .toList())
                .filter(proxies -> proxies.containsAll(fixed));
    }

    private static <T> List<T> some(int count, Supplier<T> next) {
        return Stream.generate(next).limit(count).toList();
    }

    private static List<Rational> weights(int count, Samples sample) {
        return IntStream.range(0, count)
                .mapToObj(i -> Rational.of(sample.between(i == 0 ? 1 : 0, 4), 3))
                .toList();
    }

    private static Rational mean(List<Rational> weights, IntFunction<Rational> value) {
        return IntStream.range(0, weights.size())
                .mapToObj(i -> weights.get(i).times(value.apply(i)))
                .reduce(Rational.ZERO, Rational::plus)
                .dividedBy(weights.stream().reduce(Rational.ZERO, Rational::plus));
    }

    @Test
    void onTheLineItIsThatOfEverySubsetUnderEveryOption() {
        Samples.repeat(400, sample -> {
            Setup wide = sample.wide(7, 12);
            Setup setup =
                    wide.withPlacement(Placement.RESTRICTED, wide.constraints().withMaxVoterDistance(null));
            WideDefinition definition = new WideDefinition(setup);
            List<Rational> places = Stream.concat(setup.allowedSites().stream(), setup.fixedProxies().stream())
                    .filter(definition::allows)
                    .distinct()
                    .sorted()
                    .toList();
            List<Rational> positions =
                    some(sample.between(1, 12), () -> Rational.of(sample.between(-8, 50), sample.between(3, 4)));
            List<Rational> weights = weights(positions.size(), sample);
            Electorate voters = Voters.of(positions, weights);
            Rational tolerance = sample.integer(0, 7);
            Proxyline problem = Proxyline.of(setup).tolerance(tolerance);
            int seats = sample.between(1, 6);
            subsets(places, setup.fixedProxies(), seats)
                    .map(proxies -> Aims.of(problem.reviewVoters(proxies, voters)))
                    .min(IN_ORDER)
                    .ifPresent(best -> {
                        VoterReview<Rational> review =
                                problem.minimizeLetDown(seats, voters).voters().orElseThrow();
                        List<Rational> proxies = review.proxies();
                        assertThat(Aims.of(review)).isEqualTo(best);
                        assertThat(review.meanDistance())
                                .isEqualTo(mean(
                                        weights,
                                        i -> definition
                                                .proxyOf(positions.get(i), proxies)
                                                .minus(positions.get(i))
                                                .abs()));
                        assertThat(review.assignments())
                                .isEqualTo(ListView.map(
                                        positions,
                                        voter -> new Assignment<>(
                                                null,
                                                List.of(definition.proxyOf(voter, proxies)),
                                                definition.gap(voter, proxies).isAbove(tolerance))));
                    });
        });
    }

    /** Many places and seats, so that the bounds skip links and the losses are kept in several blocks. */
    @Test
    void onALongLineItIsThatOfATableThatSkipsNoPair() {
        Set<Boolean> manySeats = new HashSet<>();
        Samples.repeat(16, sample -> {
            int[] parties = sample.random()
                    .ints(sample.between(3, 120), 0, 2000)
                    .map(x -> 8 * x)
                    .sorted()
                    .distinct()
                    .toArray();
            int[] sites = sample.random()
                    .ints(110, 0, 2000)
                    .map(x -> 8 * x + 2)
                    .sorted()
                    .distinct()
                    .toArray();
            int[] voters =
                    sample.random().ints(300, 0, 8000).map(x -> 2 * x + 1).toArray();
            int tolerance = sample.between(0, 1) * sample.between(0, 1500);
            int seats = sample.random().nextBoolean() ? 70 : sample.between(2, 9);
            VoterReview<Rational> review = Proxyline.of(
                            IntStream.of(parties).boxed().toList())
                    .sites(IntStream.of(sites).boxed().toList())
                    .tolerance(tolerance)
                    .minimizeLetDown(
                            seats, Voters.of(IntStream.of(voters).boxed().toList()))
                    .voters()
                    .orElseThrow();
            assertThat(Aims.of(review)).isEqualTo(byTable(parties, sites, voters, tolerance, seats));
            manySeats.add(review.proxies().size() > 33);
        });
        assertThat(manySeats).containsOnly(true, false);
    }

    /** No voter and no site is halfway between two others. The three aims are digits of one number. */
    private static Aims byTable(int[] parties, int[] sites, int[] voters, int tolerance, int seats) {
        long perLoss = 1L << 40;
        long perSeat = 1L << 30;
        IntUnaryOperator favorite = at -> IntStream.of(parties)
                .boxed()
                .min(Comparator.comparing(party -> Math.abs(party - at)))
                .orElseThrow();
        int[] votes = IntStream.of(sites).map(favorite).toArray();
        int[] wishes = IntStream.of(voters).map(favorite).toArray();
        int n = sites.length;
        // Index n stands for no proxy: before the first, or after the last.
        long[][] link = new long[n + 1][n + 1];
        for (int left = 0; left <= n; left++) {
            for (int right = 0; right <= n; right++) {
                for (int v = 0; v < voters.length && (left < n || right < n); v++) {
                    if ((left == n || voters[v] > sites[left]) && (right == n || voters[v] < sites[right])) {
                        int proxy =
                                right == n || (left < n && 2 * voters[v] < sites[left] + sites[right]) ? left : right;
                        link[left][right] += Math.abs(voters[v] - sites[proxy])
                                + (Math.abs(votes[proxy] - wishes[v]) > tolerance ? perLoss : 0);
                    }
                }
            }
        }
        long[] cost = IntStream.range(0, n)
                .mapToLong(first -> link[n][first] + perSeat)
                .toArray();
        for (int round = 1; round < seats; round++) {
            for (int right = n - 1; right > 0; right--) {
                for (int left = 0; left < right; left++) {
                    cost[right] = Math.min(cost[right], cost[left] + link[left][right] + perSeat);
                }
            }
        }
        long best = IntStream.range(0, n)
                .mapToLong(last -> cost[last] + link[last][n])
                .min()
                .orElseThrow();
        return new Aims(
                Rational.of(best / perLoss),
                (int) (best % perLoss / perSeat),
                Rational.of(best % perSeat, voters.length));
    }

    /** With one vote each and delegates from among the voters, two middle members are often exactly as near. */
    @Test
    void mirroringTheLineSeatsTheSamePeople() {
        Samples.repeat(100, sample -> {
            List<Rational> people = some(sample.between(10, 60), () -> sample.integer(0, 1_000_000));
            List<Rational> mirrored = ListView.map(people, Rational::negate);
            int seats = sample.between(1, 8);
            Committee one = Proxyline.of(people).theta(1, 10).minimizeLetDown(seats, Voters.of(people));
            Committee other = Proxyline.of(mirrored).theta(1, 10).minimizeLetDown(seats, Voters.of(mirrored));
            assertThat(ListView.map(other.proxies(), Rational::negate))
                    .containsExactlyInAnyOrderElementsOf(one.proxies());
            assertThat(Aims.of(other.voters().orElseThrow()))
                    .isEqualTo(Aims.of(one.voters().orElseThrow()));
        });
    }

    private static Rational squared(Point one, Point other) {
        Rational across = one.x().minus(other.x());
        Rational up = one.y().minus(other.y());
        return across.times(across).plus(up.times(up));
    }

    /** The candidates are now and then on one line, or only two. */
    @Test
    void inThePlaneItIsThatOfEverySubsetAndSurvivesMirroring() {
        Samples.repeat(60, sample -> {
            Supplier<Point> onGrid = () -> new Point(sample.integer(0, 6), sample.integer(0, 6));
            List<Point> parties = new ArrayList<>(List.of(Proxyplane.point(0, 2), Proxyplane.point(5, 3)));
            parties.addAll(some(sample.between(0, 3), onGrid));
            List<Point> sites =
                    some(sample.between(1, 7), onGrid).stream().distinct().toList();
            List<Point> fixed = sites.subList(0, sample.between(0, 3) / 3);
            List<Point> positions = some(sample.between(1, 12), onGrid);
            List<Rational> weights = weights(positions.size(), sample);
            Rational theta = Rational.of(sample.between(0, 4), 6);
            int seats = sample.between(1, 5);
            Function<UnaryOperator<Point>, Proxyplane> moved =
                    move -> Proxyline.inPlaneForRealVoters(ListView.map(parties, move), List.of())
                            .sites(ListView.map(sites, move))
                            .fixedProxies(ListView.map(fixed, move))
                            .theta(theta);
            Proxyplane problem = moved.apply(point -> point);
            PlaneElectorate voters = Voters.inPlane(positions, weights);
            VoterReview<Point> review =
                    problem.minimizeLetDown(seats, voters).voters().orElseThrow();
            assertThat(Aims.of(review))
                    .isEqualTo(subsets(sites, fixed, seats)
                            .map(proxies -> Aims.of(problem.reviewVoters(proxies, voters)))
                            .min(IN_ORDER)
                            .orElseThrow());
            IntFunction<Rational> least =
                    i -> Collections.min(ListView.map(review.proxies(), proxy -> squared(proxy, positions.get(i))));
            assertThat(review.meanDistance()).isEqualTo(mean(weights, least));
            for (int i = 0; i < positions.size(); i++) {
                int voter = i;
                assertThat(review.assignments().get(i).proxies())
                        .isEqualTo(review.proxies().stream()
                                .filter(proxy ->
                                        squared(proxy, positions.get(voter)).equals(least.apply(voter)))
                                .toList());
            }

            UnaryOperator<Point> mirror = point -> new Point(point.x().negate(), point.y());
            VoterReview<Point> mirrored = moved.apply(mirror)
                    .minimizeLetDown(seats, Voters.inPlane(ListView.map(positions, mirror), weights))
                    .voters()
                    .orElseThrow();
            assertThat(Aims.of(mirrored)).isEqualTo(Aims.of(review));
            assertThat(positions)
                    .allMatch(voter -> Collections.min(
                                    ListView.map(mirrored.proxies(), proxy -> squared(mirror.apply(proxy), voter)))
                            .equals(least.apply(positions.indexOf(voter))));
        });
    }

    @Test
    void amongManyPlacesInThePlaneNoSingleSwapImprovesIt() {
        Samples.repeat(4, sample -> {
            List<Point> people = some(30, () -> new Point(sample.integer(0, 99), sample.integer(0, 99)));
            Proxyplane problem = Proxyline.inPlane(people).theta(1, 3);
            PlaneElectorate voters = Voters.inPlane(people);
            VoterReview<Point> review = problem.minimizeLetDown(sample.between(2, 8), voters)
                    .voters()
                    .orElseThrow();
            for (int seat = 0; seat < review.proxies().size(); seat++) {
                for (Point other : people) {
                    List<Point> swapped = new ArrayList<>(review.proxies());
                    swapped.set(seat, other);
                    assertThat(IN_ORDER.compare(Aims.of(problem.reviewVoters(swapped, voters)), Aims.of(review)))
                            .isNotNegative();
                }
            }
        });
    }

    @Test
    void aCurveForAHugeNumberOfSeatsIsRefusedEverywhere() {
        Proxyline line = Proxyline.of(List.of(0, 1)).theta(1, 2);
        Proxyplane plane = Proxyline.inPlane(Proxyplane.points(new double[][] {{0, 0}, {0, 1}, {1, 0}}))
                .theta(1, 2);
        List<IntConsumer> curves = List.of(line::tradeoff, line::letDownCurve, plane::letDownCurve);
        curves.forEach(curve -> assertThatThrownBy(() -> curve.accept(Integer.MAX_VALUE))
                .hasMessageContaining("at most 1000000 points"));
        assertThat(line.minimizeLetDown(Integer.MAX_VALUE).proxies()).hasSize(2);
    }
}
