package dev.proxyline.internal.survey.verify;

import dev.proxyline.internal.number.Quotient;
import dev.proxyline.internal.survey.Survey;
import dev.proxyline.model.Budget;
import dev.proxyline.model.InvalidInputException;
import dev.proxyline.number.Rational;
import dev.proxyline.number.Whole;
import dev.proxyline.survey.Quota;
import dev.proxyline.survey.SurveyProof;
import dev.proxyline.survey.Votes;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Follows a {@link SurveyProof}, with no code of the search. {@code docs/proofs.md} has the argument. The claim of each case is that
 * all committees within its conditions reach the bound, even if each voter may go to whichever member costs them least.
 */
public final class SurveyProofChecker {

    /** A quota, or one side of a split. */
    private record Condition(BitSet sites, int least, int most) {

        /** For one on the same sites. */
        Condition and(Condition other) {
            return new Condition(sites, Math.max(least, other.least), Math.min(most, other.most));
        }
    }

    /** The committees of a case that are not ruled out yet. They hold all the seated sites, and otherwise only undecided ones. */
    private record Region(List<Condition> splits, BitSet seated, BitSet undecided) {}

    private final Survey survey;
    private final int seats;
    private final SurveyProof proof;
    private final Budget budget;
    private final Executor withOwnMemory;
    private final List<Integer> sites;
    private final int voters;
    private final List<Condition> quotas;
    private final ProofCosts costs;

    /** A sum of rounded costs that reaches this shows that the loss reaches the bound. */
    private final Whole enough;

    private SurveyProofChecker(Survey survey, int seats, SurveyProof proof, Budget budget, Executor withOwnMemory) {
        this.survey = survey;
        this.seats = seats;
        this.proof = proof;
        this.budget = budget;
        this.withOwnMemory = withOwnMemory;
        sites = IntStream.of(survey.people().possibleProxies()).boxed().toList();
        voters = survey.people().voters().length;
        quotas = quotas();
        require(proof.scale().signum() > 0 && proof.unit() > 0, "Its scale and unit must be above 0.");
        long[] greatest = new long[voters];
        proof.cases().stream().flatMap(each -> each.steps().stream()).forEach(step -> {
            long[] multipliers = inUnits(step.voters(), voters);
            Arrays.setAll(greatest, voter -> Math.max(greatest[voter], multipliers[voter]));
        });
        costs = new ProofCosts(survey, sites, seats, proof.scale(), greatest, budget);
        Rational step = costs.step();
        require(step.signum() > 0, "Every committee has a loss of 0.");
        Rational below = step.times(
                Rational.of(proof.bound().dividedBy(step).ceilTimes(Whole.ONE).minus(1), Whole.ONE));
        enough = below.times(proof.scale()).floorTimes(Whole.ONE).plus(1);
    }

    /**
     * Returns only if the proof holds for committees of this size.
     *
     * @param withOwnMemory runs work at once, and then counts the memory that it held as free
     * @throws InvalidInputException with the first fault that it finds
     */
    public static void check(Survey survey, int seats, SurveyProof proof, Budget budget, Executor withOwnMemory) {
        try {
            if (proof.bound().signum() > 0) {
                new SurveyProofChecker(survey, seats, proof, budget, withOwnMemory).followCases();
            }
        } catch (ArithmeticException overflow) {
            require(false, "Its numbers are too large.");
        }
    }

    private static void require(boolean holds, String fault) {
        if (!holds) {
            throw new InvalidInputException("proof", "The proof does not hold. " + fault);
        }
    }

    /** Those on one value are merged. */
    private List<Condition> quotas() {
        Map<List<String>, Condition> byValue = new LinkedHashMap<>();
        for (Quota quota : survey.statute().quotas()) {
            budget.spend(sites.size());
            List<@Nullable String> values = survey.people().groups().stream()
                    .filter(group -> group.name().equals(quota.group()))
                    .findFirst()
                    .orElseThrow()
                    .values();
            BitSet members = new BitSet();
            IntStream.range(0, sites.size())
                    .filter(site -> quota.value().equals(values.get(sites.get(site))))
                    .forEach(members::set);
            byValue.merge(
                    List.of(quota.group(), quota.value()),
                    new Condition(members, quota.min(), Math.min(seats, quota.max())),
                    Condition::and);
        }
        return List.copyOf(byValue.values());
    }

    private long[] inUnits(List<Long> multipliers, int count) {
        budget.spend(1 + count / 4);
        require(
                multipliers.size() == count,
                "A step has " + multipliers.size() + " multipliers where " + count + " are needed.");
        require(multipliers.stream().allMatch(multiplier -> multiplier >= 0), "A multiplier is negative.");
        return multipliers.stream()
                .mapToLong(multiplier -> Math.multiplyExact(multiplier, proof.unit()))
                .toArray();
    }

    private void followCases() {
        BitSet fixed = sitesAmong(survey.people().fixed());
        BitSet free = new BitSet();
        free.set(0, sites.size());
        free.andNot(fixed);
        Deque<Region> waiting = new ArrayDeque<>(List.of(new Region(List.of(), fixed, free)));
        for (SurveyProof.Case each : proof.cases()) {
            require(!waiting.isEmpty(), "It has more cases than its splits make.");
            Region region = waiting.pop();
            each.steps().forEach(step -> follow(step, region));
            SurveyProof.Split split = each.split();
            if (split == null) {
                require(!leavesAChoice(region), "A case leaves committees that may be better.");
                checkTheOneCommittee(region);
            } else {
                waiting.push(half(region, split, true));
                waiting.push(half(region, split, false));
            }
        }
        require(waiting.isEmpty(), "A case is left out.");
    }

    private BitSet sitesAmong(List<Integer> rows) {
        budget.spend(1L + rows.size());
        BitSet among = new BitSet();
        for (int row : rows) {
            int site = Collections.binarySearch(sites, row);
            require(site >= 0, "It splits on row " + row + ", who may not serve.");
            among.set(site);
        }
        return among;
    }

    private boolean leavesAChoice(Region region) {
        int free = seats - region.seated().cardinality();
        return free > 0 && region.undecided().cardinality() > free;
    }

    /** Rules out the whole region, by emptying it, or else the committees with or without single sites. */
    private void follow(SurveyProof.Step step, Region region) {
        long[] multipliers = inUnits(step.voters(), voters);
        long[] prices =
                inUnits(step.prices(), 2 * quotas.size() + region.splits().size());
        if (!leavesAChoice(region)) {
            return;
        }
        long[] worth = new long[sites.size()];
        IntStream.concat(region.seated().stream(), region.undecided().stream())
                .forEach(site -> worth[site] = costs.worth(site, multipliers));
        Whole bound = Whole.of(LongStream.of(multipliers).reduce(0, Math::addExact));
        for (int index = 0; index < quotas.size(); index++) {
            bound = bound.plus(price(quotas.get(index), -prices[2 * index], worth))
                    .plus(price(quotas.get(index), prices[2 * index + 1], worth));
        }
        for (int index = 0; index < region.splits().size(); index++) {
            Condition split = region.splits().get(index);
            long price = prices[2 * quotas.size() + index];
            bound = bound.plus(price(split, split.least() > 0 ? price : -price, worth));
        }
        budget.spend(8L * region.undecided().cardinality());
        List<Integer> ranked = region.undecided().stream()
                .boxed()
                .sorted(Comparator.<Integer>comparingLong(site -> worth[site]).reversed())
                .toList();
        int picked = seats - region.seated().cardinality();
        for (int site : Stream.concat(
                        region.seated().stream().boxed(), ranked.stream().limit(picked))
                .toList()) {
            bound = bound.minus(worth[site]);
        }
        Whole lacking = enough.minus(bound);
        if (lacking.signum() <= 0) {
            empty(region);
            return;
        }
        for (int place = 0; place < ranked.size(); place++) {
            Whole rise = Whole.of(worth[ranked.get(place)])
                    .minus(worth[ranked.get(place < picked ? picked : picked - 1)])
                    .abs();
            if (!rise.isBelow(lacking)) {
                region.undecided().clear(ranked.get(place));
                region.seated().set(ranked.get(place), place < picked);
            }
        }
    }

    private static void empty(Region region) {
        region.seated().clear();
        region.undecided().clear();
    }

    /** A positive price is on the least seats, and a negative one on the most. It goes into the sites' worth, and returns its constant part. */
    private Whole price(Condition condition, long price, long[] worth) {
        if (price != 0) {
            budget.spend(1 + sites.size() / 16);
            condition.sites().stream().forEach(site -> worth[site] = Math.addExact(worth[site], price));
        }
        return Whole.of(price).times(price > 0 ? condition.least() : condition.most());
    }

    private Region half(Region region, SurveyProof.Split split, boolean more) {
        require(split.most() >= 0 && split.most() <= seats, "A split names an impossible number of seats.");
        BitSet members = sitesAmong(split.rows());
        if (!more && !split.twins().isEmpty()) {
            checkTwins(region, split);
            members.or(sitesAmong(split.twins()));
        }
        Condition condition = new Condition(members, more ? split.most() + 1 : 0, more ? seats : split.most());
        budget.hold(8L * region.splits().size() + sites.size() / 2 + 256);
        Region half = new Region(
                Stream.concat(region.splits().stream(), Stream.of(condition)).toList(),
                (BitSet) region.seated().clone(),
                (BitSet) region.undecided().clone());
        BitSet seated = within(members, half.seated());
        BitSet undecided = within(members, half.undecided());
        if (seated.cardinality() > condition.most()
                || seated.cardinality() + undecided.cardinality() < condition.least()) {
            empty(half);
        } else if (seated.cardinality() + undecided.cardinality() == condition.least()) {
            half.seated().or(undecided);
            half.undecided().andNot(members);
        } else if (seated.cardinality() == condition.most()) {
            half.undecided().andNot(members);
        }
        return half;
    }

    private static BitSet within(BitSet some, BitSet others) {
        BitSet both = (BitSet) some.clone();
        both.and(others);
        return both;
    }

    /** A committee with a twin in place of the row has an equal with the row, and that one is in the other half. */
    private void checkTwins(Region region, SurveyProof.Split split) {
        require(split.rows().size() == 1 && split.most() == 0, "Only a single row without a seat has twins.");
        List<Integer> rows =
                Stream.concat(split.rows().stream(), split.twins().stream()).toList();
        BitSet all = sitesAmong(rows);
        require(rows.stream().noneMatch(survey.people()::isFixed), "A fixed row has no twins.");
        require(
                Stream.concat(quotas.stream(), region.splits().stream())
                        .allMatch(condition -> !condition.sites().intersects(all)
                                || within(all, condition.sites()).equals(all)),
                "A condition tells twins apart.");
        withOwnMemory.execute(() -> {
            Costs ofTwins = new Costs(survey, rows, budget);
            for (int voter : survey.people().voters()) {
                Quotient[] own = ofTwins.from(voter);
                require(
                        Stream.of(own).noneMatch(cost -> cost.isAbove(own[0]) || own[0].isAbove(cost)),
                        "A voter tells twins apart.");
            }
        });
    }

    private void checkTheOneCommittee(Region region) {
        BitSet committee = (BitSet) region.seated().clone();
        if (committee.cardinality() < seats) {
            committee.or(region.undecided());
        }
        boolean allowed = committee.cardinality() == seats
                && Stream.concat(quotas.stream(), region.splits().stream()).allMatch(condition -> {
                    int held = within(committee, condition.sites()).cardinality();
                    return condition.least() <= held && held <= condition.most();
                });
        if (allowed) {
            List<Integer> rows = committee.stream().mapToObj(sites::get).toList();
            withOwnMemory.execute(() -> require(
                    !leastLoss(rows).isBelow(proof.bound()), "The committee of the rows " + rows + " may be better."));
        }
    }

    private Rational leastLoss(List<Integer> rows) {
        if (survey.statute().votes() == Votes.EQUAL) {
            return EqualShares.loss(survey, rows, budget);
        }
        Costs ofMembers = new Costs(survey, rows, budget);
        Map<Whole, Whole> sums = new HashMap<>();
        for (int voter : survey.people().voters()) {
            Quotient least = Stream.of(ofMembers.from(voter))
                    .reduce((one, other) -> one.isAbove(other) ? other : one)
                    .orElseThrow();
            sums.merge(
                    least.denominator(), least.numerator().times(survey.people().weightNumerator(voter)), Whole::plus);
        }
        return Tally.sum(sums, budget).times(Costs.factor(survey));
    }
}
