package dev.proxyline.internal.plane;

import dev.proxyline.internal.choice.BestChoices;
import dev.proxyline.internal.choice.Demands;
import dev.proxyline.internal.choice.FewestSearch;
import dev.proxyline.internal.choice.Incumbent;
import dev.proxyline.internal.choice.SearchBudget;
import dev.proxyline.internal.model.Counted;
import dev.proxyline.internal.plane.search.RegionDemands;
import dev.proxyline.internal.plane.search.ScaledProblem;
import dev.proxyline.model.Budget;
import dev.proxyline.model.SearchEnd;
import dev.proxyline.model.VoterReview;
import dev.proxyline.number.Rational;
import dev.proxyline.plane.PlaneCandidate;
import dev.proxyline.plane.PlaneCommittee;
import dev.proxyline.plane.PlaneElectorate;
import dev.proxyline.plane.PlaneSetup;
import dev.proxyline.plane.PlaneTolerance;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One run of a search: its budget, its view of the problem, and the {@link PlaneVerifier} that checks each of its proposals. */
final class CheckedSearch {

    /** A share that the verifier has rounded up is off by less than this. */
    private static final Rational ROUNDING = Rational.parse("1e-29");

    private final PlaneSetup setup;
    private final Counted<PlaneElectorate> counted;
    private final List<PlaneCandidate> places;
    private final SearchBudget budget;

    /** Built when first needed, as a search that only refutes has nothing to check. */
    private @Nullable PlaneVerifier verifier;

    CheckedSearch(PlaneSetup setup, Counted<PlaneElectorate> counted, Duration timeLimit, Budget caller) {
        this.setup = setup;
        this.counted = counted;
        budget = SearchBudget.forTime(timeLimit, caller);
        places = setup.places();
        if (counted instanceof Counted.Region) {
            setup.requireArea(caller);
        }
    }

    SearchBudget budget() {
        return budget;
    }

    /** It is built within a phase. */
    ScaledProblem problem() {
        BitSet fixed = new BitSet();
        for (int place = 0; place < places.size(); place++) {
            fixed.set(place, setup.isFixed(places.get(place).position()));
        }
        return new ScaledProblem(
                new ScaledProblem.Points(
                        Points.coordinatesOf(setup.candidates().positions()),
                        Points.coordinatesOf(counted.match(setup::voterRegion, voters -> List.of())),
                        Points.coordinatesOf(Points.positionsOf(places)),
                        fixed,
                        Points.coordinatesOf(counted.match(List::of, PlaneElectorate::positions))),
                budget);
    }

    /** A search for the fewest who serve the region. It is built within a phase. */
    FewestSearch forFewest(PlaneTolerance tolerance, Consumer<BitSet> check, Incumbent<BitSet, Integer> incumbent) {
        ScaledProblem problem = problem();
        Demands demands = RegionDemands.at(problem, tolerance.squared());
        return new FewestSearch(problem.allowed(), demands, problem.allowed().fixed(), check, incumbent, budget);
    }

    /** The worst squared gap of a choice that is claimed to be representative. */
    Rational confirm(BitSet chosen, int seats, PlaneTolerance tolerance) {
        return verifier().confirm(proxiesOf(chosen), seats, tolerance);
    }

    /** Has the verifier measure what each choice lets down. It is built within a phase. */
    Function<BitSet, BestChoices.Measured<PlaneCommittee>> measurer(int seats, PlaneTolerance tolerance) {
        Function<List<PlaneCandidate>, PlaneCommittee> measurer = verifier().measurer(counted, seats, tolerance);
        return chosen -> {
            PlaneCommittee committee = measurer.apply(proxiesOf(chosen));
            boolean exact = committee.voters().isPresent()
                    || Objects.requireNonNull(committee.verdict()).shareIsExact();
            return new BestChoices.Measured<>(
                    committee,
                    committee.letDown(),
                    exact ? Rational.ZERO : ROUNDING,
                    committee.voters().map(VoterReview::meanDistance).orElse(Rational.ZERO));
        };
    }

    List<PlaneCandidate> proxiesOf(BitSet chosen) {
        return chosen.stream().mapToObj(places::get).toList();
    }

    /** A search that has proved all that it claims was not cut short, whenever it was stopped. */
    SearchEnd end(boolean provedAll) {
        return provedAll ? SearchEnd.FINISHED : budget.end();
    }

    private PlaneVerifier verifier() {
        if (verifier == null) {
            verifier = PlaneVerifier.of(setup, Points.positionsOf(places), counted, budget.forChecking());
        }
        return verifier;
    }
}
