package dev.proxyline.plane;

import dev.proxyline.model.Budget;
import dev.proxyline.model.Counted;
import dev.proxyline.model.LimitExceededException;
import dev.proxyline.plane.search.Layout;
import dev.proxyline.plane.search.SearchBudget;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One run of a search, in which the {@link PlaneVerifier} checks each proposal before it can become the answer. */
final class CheckedSearch {

    private final PlaneSetup setup;
    private final List<PlaneCandidate> places;
    private final @Nullable PlaneElectorate voters;
    private final SearchBudget searchBudget;
    private final Budget checkBudget;
    private @Nullable PlaneVerifier verifier;
    private @Nullable Function<List<PlaneCandidate>, PlaneCommittee> measurer;
    private SearchBudget.@Nullable Stopped stop;

    CheckedSearch(PlaneSetup setup, @Nullable PlaneElectorate voters, Duration timeLimit, Budget budget) {
        if (voters == null) {
            setup.requireArea(budget);
        }
        this.setup = setup;
        this.voters = voters;
        searchBudget = new SearchBudget(timeLimit, budget);
        checkBudget = searchBudget.forChecking();
        places = setup.places();
    }

    /** Runs the work until it ends, or the time limit or the budget stops it. */
    void run(Runnable work) {
        try {
            work.run();
        } catch (SearchBudget.Stopped stopped) {
            stop = stopped;
        }
    }

    /** What stopped a search that has no answer to give. */
    RuntimeException whyStopped() {
        return Objects.requireNonNull(stop, "The search ended without an outcome")
                                .getCause()
                        instanceof RuntimeException refusal
                ? refusal
                : new CancellationException(
                        "Time ran out before any arrangement was found, which says nothing about whether there is one.");
    }

    /** Whether asking again would meet the same limit. Only then is a poor answer better than the refusal, which may say "busy". */
    boolean wouldBeStoppedAgain() {
        RuntimeException why = whyStopped();
        return why instanceof CancellationException || why instanceof LimitExceededException;
    }

    Layout layout() {
        BitSet fixed = new BitSet();
        for (int place = 0; place < places.size(); place++) {
            fixed.set(place, setup.isFixed(places.get(place).position()));
        }
        return new Layout(
                new Layout.Points(
                        Point.coordinatesOf(setup.candidates().positions()),
                        Point.coordinatesOf(voters == null ? setup.voterRegion() : List.of()),
                        Point.coordinatesOf(PlaneCandidate.positionsOf(places)),
                        fixed,
                        Point.coordinatesOf(voters == null ? List.of() : voters.positions())),
                searchBudget);
    }

    /** A choice that is claimed to be representative, as a checked arrangement that claims no lower bound. */
    PlaneArrangement confirm(BitSet chosen, int seats, PlaneTolerance tolerance) {
        List<PlaneCandidate> proxies = proxiesOf(chosen);
        return new PlaneArrangement(proxies, 1, verifier().confirm(proxies, seats, tolerance));
    }

    PlaneCommittee measure(BitSet chosen, int seats, PlaneTolerance tolerance) {
        if (measurer == null) {
            measurer = verifier().measurer(counted(), seats, tolerance);
        }
        return measurer.apply(proxiesOf(chosen));
    }

    private Counted<PlaneElectorate> counted() {
        return voters == null ? new Counted.Region<>() : new Counted.Listed<>(voters);
    }

    private List<PlaneCandidate> proxiesOf(BitSet chosen) {
        return chosen.stream().mapToObj(places::get).toList();
    }

    private PlaneVerifier verifier() {
        if (verifier == null) {
            verifier = PlaneVerifier.of(setup, PlaneCandidate.positionsOf(places), counted(), checkBudget);
        }
        return verifier;
    }
}
