package dev.proxyline.internal.plane.search;

import dev.proxyline.internal.choice.BestChoices;
import dev.proxyline.internal.choice.LeastLetDownSearch;
import dev.proxyline.internal.choice.SearchBudget;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;

/** Hands a problem of the plane, at one tolerance, to the {@link LeastLetDownSearch}. */
public final class LetDownInput {

    private final ScaledProblem problem;
    private final Rational toleranceSquared;
    private final ServingPlaces serving;
    private final LeastLetDownSearch search;

    public LetDownInput(ScaledProblem problem, Rational toleranceSquared, BestChoices<?> best, boolean withCurve) {
        this.problem = problem;
        this.toleranceSquared = toleranceSquared;
        SearchBudget budget = problem.budget();
        serving = budget.firstAnswer(
                () -> new ServingPlaces(problem, problem.scale().toScaledUnits(toleranceSquared)));
        search = new LeastLetDownSearch(problem.allowed(), best, withCurve, problem::forNearest, budget);
    }

    /** Runs all the phases for the problem's real voters, with one weight for each. */
    public void searchForVoters(RationalList weights) {
        ListedVoters voters = problem.budget().firstAnswer(() -> new ListedVoters(problem, weights));
        search.forVoters(() -> voters.ranked(serving), weights.denominator(), voters);
    }

    /** Runs all the phases for the region's area. */
    public void searchForRegion() {
        search.forRegion(
                () -> RegionVoters.exactly(problem, serving),
                () -> RegionVoters.bySample(problem, serving),
                () -> RegionDemands.at(problem, toleranceSquared));
    }
}
