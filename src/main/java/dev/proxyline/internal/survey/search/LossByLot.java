package dev.proxyline.internal.survey.search;

import dev.proxyline.internal.choice.SearchBudget;
import dev.proxyline.internal.choice.median.problem.RoundedAim;
import dev.proxyline.internal.choice.median.problem.RoundedAims;
import dev.proxyline.internal.choice.median.problem.Sharing;
import dev.proxyline.internal.survey.People;
import dev.proxyline.internal.survey.Survey;
import dev.proxyline.model.Budget;
import dev.proxyline.number.Rational;
import dev.proxyline.number.Whole;
import dev.proxyline.survey.Votes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What to expect of a committee that is drawn by lot. It is a side figure, so it gets little work. With weighted votes it has the closed
 * form of {@link Lot}, and where all pairs are too many, that is worked out for a seeded draw of voters and sites. With equal votes it
 * is the mean over seeded draws of committees.
 *
 * @param draws how many voters and sites, or how many committees, were drawn; 0 if it is no estimate
 */
public record LossByLot(double loss, int draws) {

    /** The pairs of a voter and a site that take a few hundredths of a second. */
    private static final int MOST_PAIRS = 1_000_000;

    private static final int FEWEST_PAIRS = 60_000;
    private static final int FEWEST_COMMITTEES = 5;
    private static final int MOST_COMMITTEES = 200;

    /** Long numbers and candidates make a pair dearer. A try that takes more steps than this is given up for a smaller one. */
    private static final long STEPS_OF_A_TRY = 4_000_000;

    private static final long STEPS_FOR_EACH_CELL = 32;

    /**
     * For a committee that was not searched for. Nothing if the fixed rows and the sites make none of this size, or if there is no room
     * even for a few draws.
     */
    public static Optional<LossByLot> of(Survey survey, int seats, EqualLoss equalLoss, Budget caller) {
        People people = survey.people();
        if (seats < Math.max(1, people.fixed().size()) || seats > people.possibleProxies().length) {
            return Optional.empty();
        }
        long steps = STEPS_OF_A_TRY
                + STEPS_FOR_EACH_CELL
                        * people.rows()
                        * (survey.responses().table().columns() + seats);
        SearchBudget budget = SearchBudget.forEffort(Long.MAX_VALUE, caller);
        List<LossByLot> found = new ArrayList<>();
        budget.improve(() -> {
            Survey byLot = survey.inOrder(LotOrder.of(survey, budget));
            for (int pairs = MOST_PAIRS; found.isEmpty() && pairs >= FEWEST_PAIRS / 4; pairs /= 8) {
                int most = pairs;
                budget.attempt(
                        steps,
                        () -> found.add(within(most, byLot, Roster.of(byLot, budget), seats, equalLoss, budget)));
            }
        });
        return found.stream().findAny();
    }

    /** Beside a search's first answer, which it must not hold up. */
    static LossByLot quickly(Survey survey, Roster roster, int seats, EqualLoss equalLoss, SearchBudget budget) {
        int pairs = (int) Math.max(FEWEST_PAIRS, Math.min(MOST_PAIRS, 40L * roster.voters().length));
        return within(
                survey.statute().votes() == Votes.EQUAL ? MOST_PAIRS / 2 : pairs,
                survey,
                roster,
                seats,
                equalLoss,
                budget);
    }

    private static LossByLot within(
            int pairs, Survey survey, Roster roster, int seats, EqualLoss equalLoss, SearchBudget budget) {
        if (survey.statute().votes() == Votes.EQUAL) {
            return overCommittees(
                    pairs,
                    roster,
                    seats,
                    rows -> budget.withOwnMemory(() -> equalLoss.of(survey, rows, budget)),
                    budget);
        }
        int free = roster.freeSites().length;
        int sites =
                Math.min(free, Math.max(2 * seats, Math.max((int) Math.sqrt(pairs), pairs / roster.voters().length)));
        int voters = Math.max(64, pairs / Math.max(1, sites));
        int[] someSites = drawSites(roster, sites, new Random(sites));
        Roster some =
                voters < roster.voters().length ? drawVoters(roster, voters, someSites) : withSites(roster, someSites);
        double loss = Lot.expectedLoss(some, Keys.of(some, false, budget), seats, budget);
        return new LossByLot(loss, (voters < roster.voters().length ? voters : 0) + (sites < free ? sites : 0));
    }

    private static LossByLot overCommittees(
            int pairs, Roster roster, int seats, Function<List<Integer>, Rational> exact, SearchBudget budget) {
        int draws = Math.max(FEWEST_COMMITTEES, Math.min(MOST_COMMITTEES, pairs / roster.voters().length / seats));
        Random random = new Random(seats);
        List<int[]> committees = Stream.generate(
                        () -> drawSites(roster, seats - roster.fixed().cardinality(), random))
                .limit(draws)
                .toList();
        // The search's rounded costs cut off a table's outliers, which a lot does not avoid.
        ToDoubleFunction<int[]> loss = roster.measure().levelsAreClose()
                ? roundedLoss(committees, roster, budget)
                : committee -> exact.apply(IntStream.of(committee)
                                .mapToObj(site -> roster.sites()[site])
                                .toList())
                        .approximate();
        double mean = committees.stream()
                .mapToDouble(committee -> loss.applyAsDouble(committee) / draws)
                .sum();
        return new LossByLot(Math.min(Double.MAX_VALUE, mean), draws);
    }

    private static ToDoubleFunction<int[]> roundedLoss(List<int[]> committees, Roster roster, SearchBudget budget) {
        int seats = committees.get(0).length;
        int[] sites = committees.stream()
                .flatMapToInt(IntStream::of)
                .distinct()
                .sorted()
                .toArray();
        Roster some = withSites(roster, sites);
        Keys keys = Keys.of(some, false, budget);
        RoundedAim aim = Aims.loss(some, keys)
                .sharedOut(seats, RoundedAims.bitsOfACost(some.voters().length, sites.length, seats), budget);
        budget.hold(Sharing.bytesFor(some.voters().length, seats));
        return committee -> {
            int[][] keysInSeat = IntStream.of(committee)
                    .mapToObj(site -> keys.preferences().keysFor(Arrays.binarySearch(sites, site)))
                    .toArray(int[][]::new);
            return aim.leastExact(new Sharing(aim, keysInSeat, budget).loss()).approximate();
        };
    }

    /** The fixed sites and so many others, ascending. */
    private static int[] drawSites(Roster roster, int count, Random random) {
        int[] free = roster.freeSites();
        IntStream others = count == 0
                ? IntStream.empty()
                : random.ints(0, free.length).distinct().limit(count).map(index -> free[index]);
        return IntStream.concat(roster.fixed().stream(), others).sorted().toArray();
    }

    private static Roster withSites(Roster roster, int[] sites) {
        return roster.among(
                IntStream.range(0, roster.voters().length).toArray(), roster.weights(), roster.weightUnit(), sites);
    }

    /** Cuts the whole weight into equal stretches, and gives each to the voter at a seeded point within it. */
    private static Roster drawVoters(Roster roster, int draws, int[] sites) {
        Whole total = roster.totalWeight().numerator();
        Random random = new Random(draws);
        TreeMap<Integer, Whole> stretches = new TreeMap<>();
        int voter = 0;
        Whole passed = roster.weights()[0];
        for (long stretch = 0; stretch < draws; stretch++) {
            Whole point = Rational.of(stretch << 20 | random.nextInt(1 << 20), (long) draws << 20)
                    .floorTimes(total);
            while (!passed.isAbove(point)) {
                passed = passed.plus(roster.weights()[++voter]);
            }
            stretches.merge(voter, Whole.ONE, Whole::plus);
        }
        return roster.among(
                stretches.keySet().stream().mapToInt(Integer::intValue).toArray(),
                stretches.values().toArray(Whole[]::new),
                roster.weightUnit().times(Rational.of(total, Whole.of(draws))),
                sites);
    }
}
