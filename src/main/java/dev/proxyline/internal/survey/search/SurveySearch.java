package dev.proxyline.internal.survey.search;

import dev.proxyline.internal.choice.median.problem.Aim;
import dev.proxyline.internal.choice.median.problem.Levels;
import dev.proxyline.internal.choice.median.problem.MedianProblem;
import dev.proxyline.internal.choice.median.problem.Preferences;
import dev.proxyline.internal.choice.median.problem.Seating;
import dev.proxyline.internal.choice.median.problem.ShareLimits;
import dev.proxyline.internal.survey.Statute;
import dev.proxyline.internal.survey.Survey;
import dev.proxyline.model.Budget;
import dev.proxyline.number.Rational;
import dev.proxyline.number.Whole;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A survey in the terms of {@code choice.median}: a key for each voter and site, two aims, and a judge of exact figures. */
public final class SurveySearch {

    private final Roster roster;
    private final MedianProblem problem;
    private final double lossByLot;

    /** Works out every voter's distance to every site. The seats are from the number of fixed rows to that of all who may sit. */
    public SurveySearch(Survey survey, int seats, SurveyQuotas quotas, Budget budget) {
        roster = Roster.of(survey, budget);
        Statute statute = survey.statute();
        ShareLimits shares = statute.limitsOnShares().isEmpty()
                ? null
                : new ShareLimits(roster.weights(), statute.minProxyShare(), statute.maxProxyShare());
        Keys keys = Keys.of(roster, shares != null, budget);
        Lot lot = new Lot(roster, seats, budget);
        Preferences preferences = new KeyTable(roster, keys, lot, budget).build();
        lossByLot = lot.expectedLoss();
        Aim distance = distanceAim(keys);
        problem = new MedianProblem(
                preferences,
                roster.tolerance() == null && roster.gaps() == null ? distance : lossAim(keys),
                distance,
                roster.gaps() == null,
                roster.fixed(),
                quotas.among(roster.sites()),
                shares,
                new Judge(roster, keys, preferences, shares, budget));
    }

    private Aim distanceAim(Keys keys) {
        Whole[] divisors = IntStream.range(0, roster.voters().length)
                .mapToObj(roster::divisor)
                .toArray(Whole[]::new);
        return mean(
                divisors,
                keys.distanceLevels(),
                roster.measure().unit(),
                roster.measure().grain());
    }

    private Aim lossAim(Keys keys) {
        Whole[] ones = new Whole[roster.voters().length];
        Arrays.fill(ones, Whole.ONE);
        Gaps gaps = roster.gaps();
        return gaps != null && roster.tolerance() == null
                ? mean(ones, keys.gapLevels(), gaps.unit(), gaps.grain())
                : new Aim(
                        roster.weights(),
                        ones,
                        Levels.inBit(Keys.LET_DOWN_BIT),
                        roster.weightUnit(),
                        roster.weightUnit());
    }

    private Aim mean(Whole[] divisors, Levels levels, Rational unit, Rational grain) {
        Rational total = roster.totalWeight();
        return new Aim(roster.weights(), divisors, levels, unit.dividedBy(total), grain.dividedBy(total));
    }

    public MedianProblem problem() {
        return problem;
    }

    /** The expected loss if the free seats were drawn evenly from the sites, without quotas or shares. */
    public double lossByLot() {
        return lossByLot;
    }

    /** Ascending. */
    public List<Integer> rowsOf(Seating seating) {
        return seating.sites().stream().map(site -> roster.sites()[site]).toList();
    }
}
