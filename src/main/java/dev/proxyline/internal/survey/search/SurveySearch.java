package dev.proxyline.internal.survey.search;

import dev.proxyline.internal.choice.SearchBudget;
import dev.proxyline.internal.choice.median.problem.Aim;
import dev.proxyline.internal.choice.median.problem.MedianProblem;
import dev.proxyline.internal.choice.median.problem.Scout;
import dev.proxyline.internal.choice.median.problem.ShareLimits;
import dev.proxyline.internal.choice.median.problem.Shortlist;
import dev.proxyline.internal.survey.Statute;
import dev.proxyline.internal.survey.Survey;
import dev.proxyline.number.Whole;
import dev.proxyline.survey.Votes;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A survey in the terms of {@code choice.median}: a key for each voter and site, two aims, and a judge of exact figures. */
public final class SurveySearch {

    private final Survey survey;
    private final EqualLoss equalLoss;
    private final Roster roster;
    private final Keys keys;

    private final MedianProblem problem;
    private final SearchBudget budget;

    /** Prepares the keys, within a phase of the budget. */
    public SurveySearch(Survey survey, SurveyQuotas quotas, EqualLoss equalLoss, SearchBudget budget) {
        this.survey = survey;
        this.equalLoss = equalLoss;
        this.budget = budget;
        roster = Roster.of(survey, budget);
        Statute statute = survey.statute();
        boolean equalVotes = statute.votes() == Votes.EQUAL;
        ShareLimits shares = statute.limitsOnShares().isEmpty()
                ? null
                : new ShareLimits(roster.weights(), statute.minProxyShare(), statute.maxProxyShare());
        keys = Keys.of(roster, shares != null, budget);
        Aim distance = Aims.distance(roster, keys);
        Judge judge = new Judge(roster, keys, shares, budget);
        problem = new MedianProblem(
                keys.preferences(),
                Aims.areOne(roster) ? distance : Aims.loss(roster, keys),
                distance,
                roster.gaps() == null,
                equalVotes,
                roster.fixed(),
                quotas.among(roster.sites()),
                shares,
                keys instanceof LevelKeys && shares == null ? scout() : null,
                equalVotes
                        ? judge.andThen(seating -> seating.withLoss(
                                budget.withOwnMemory(() -> equalLoss.of(survey, rowsOf(seating.sites()), budget))))
                        : judge);
    }

    private @Nullable Scout scout() {
        Whole total = roster.totalWeight().numerator();
        int dropped = Math.max(0, total.bitLength() - 60);
        double[] weights = new double[roster.voters().length];
        Arrays.setAll(
                weights,
                voter -> keys.approximateGap(voter, 0, Keys.key(1, false))
                        * (double) roster.weights()[voter].shiftRight(dropped).longValueExact());
        return roster.measure().scout(roster.voters(), weights, roster.sites());
    }

    public MedianProblem problem() {
        return problem;
    }

    /**
     * The expected loss if the free seats were drawn evenly from the sites, without quotas or shares. The seats are from the number of
     * fixed rows to that of all who may sit.
     */
    public LossByLot lossByLot(int seats) {
        return LossByLot.quickly(survey, roster, seats, equalLoss, budget);
    }

    /** The same without any draw, where it has a closed form and the keys of all pairs can be kept. */
    public Optional<LossByLot> lossByLotOfAll(int seats) {
        return !problem.equalVotes() && roster.pairs() <= Shortlist.Lengths.MOST_PAIRS
                ? Optional.of(new LossByLot(Lot.expectedLoss(roster, keys, seats, budget), 0))
                : Optional.empty();
    }

    /** In the same order. */
    public List<Integer> rowsOf(List<Integer> sites) {
        return sites.stream().map(site -> roster.sites()[site]).toList();
    }

    public int siteOf(int row) {
        return Arrays.binarySearch(roster.sites(), row);
    }
}
