package dev.proxyline.internal.choice.median.swap;

import dev.proxyline.internal.choice.Incumbent;
import dev.proxyline.internal.choice.SearchBudget;
import dev.proxyline.internal.choice.median.problem.MedianProblem;
import dev.proxyline.internal.choice.median.problem.RoundedAims;
import dev.proxyline.internal.choice.median.problem.Screen;
import dev.proxyline.internal.choice.median.problem.Seating;
import dev.proxyline.internal.choice.median.problem.Shortlist;
import dev.proxyline.number.Rational;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The best committee so far by its exact figures, and the lower bound on the loss of any acceptable one. */
public final class Standings {

    /** Polishing gives up after judging this many swaps in a row that the rounded sums could not tell from an improvement. */
    private static final int MOST_FRUITLESS_JUDGINGS = 200;

    private final MedianProblem problem;
    private final int seats;
    private final Shortlist shortlist;
    private final SearchBudget budget;
    private final Incumbent<Seating, Rational> incumbent = new Incumbent<>(Seating::loss, Seating.ORDER, Rational.ZERO);

    /** The committee that comes nearest to the shares, until one meets them. */
    private @Nullable Seating nearest;

    private RoundedAims aims;
    private Screen screen = Screen.OPEN;

    public Standings(MedianProblem problem, int seats, Shortlist shortlist, SearchBudget budget) {
        this.problem = problem;
        this.seats = seats;
        this.shortlist = shortlist;
        this.budget = budget;
        aims = RoundedAims.forProving(problem, seats, null, budget);
    }

    /** Of the acceptable committees. */
    public Incumbent<Seating, Rational> incumbent() {
        return incumbent;
    }

    /** The best acceptable committee, or else the nearest. Some committee must have been offered. */
    public Seating best() {
        return incumbent.hasAnswer() ? incumbent.best() : Objects.requireNonNull(nearest);
    }

    /** The rounded aims that the {@link #screen} goes by. */
    public RoundedAims aims() {
        return aims;
    }

    /** The sites that are tried in place of a member. */
    public Shortlist shortlist() {
        return shortlist;
    }

    /** Rules out committees that are no better than the best. */
    public Screen screen() {
        return screen;
    }

    /** Rounds the aims afresh, to spend their bits on costs that a committee better than the best could have. */
    public void sharpenAims() {
        if (incumbent.hasAnswer()) {
            aims = RoundedAims.forProving(problem, seats, best(), budget);
            screen = new Screen(problem, aims, best());
        }
    }

    /** Keeps a committee that meets the quotas, if it is the best so far. */
    public void offer(Seating seating) {
        if (isBetter(seating)) {
            if (seating.isAcceptable()) {
                incumbent.offer(seating);
            } else {
                nearest = seating;
            }
            screen = new Screen(problem, aims, seating);
        }
    }

    private boolean isBetter(Seating seating) {
        return (nearest == null && !incumbent.hasAnswer()) || Seating.ORDER.compare(seating, best()) < 0;
    }

    /** If these ascending sites beat the best, keeps the committee that single swaps lead to from them. */
    public void offerPolished(int[] sites) {
        Following committee = new Following(problem, aims, sites, budget);
        if (committee.missedSeats() == 0
                && screen.mayBeBetter(committee.excess(), committee.loss(), committee.distance())) {
            Seating seating = problem.judge().apply(sites);
            if (seating.loss().isBelow(aims.loss().leastExact(committee.loss()))) {
                throw new IllegalStateException("A rounded loss is above the exact one");
            }
            if (isBetter(seating)) {
                offer(polish(committee, seating));
            }
        }
    }

    /** Polishes the best committee again, for when the shortlist has grown. */
    public void polishBest() {
        offer(polish(new Following(problem, aims, best().siteArray(), budget), best()));
    }

    /** Swaps with the shortlist until none improves the exact figures, or the answer is overdue. The guide's sums are rounded. */
    private Seating polish(Following committee, Seating start) {
        Seating present = start;
        Screen better = new Screen(problem, aims, present);
        int fruitless = 0;
        int[] newcomers = shortlist.sites();
        int next = 0;
        for (int sinceLastSwap = 0; sinceLastSwap < newcomers.length && !budget.mustHurry(); sinceLastSwap++) {
            int site = newcomers[next++ % newcomers.length];
            if (committee.isSeated(site)) {
                continue;
            }
            committee.weigh(site);
            for (int seat = 0; seat < seats && fruitless < MOST_FRUITLESS_JUDGINGS; seat++) {
                if (!maySwapHelp(committee, seat, site, better) || budget.mustHurry()) {
                    continue;
                }
                Seating swapped = problem.judge().apply(committee.sitesAfter(seat, site));
                fruitless++;
                if (Seating.ORDER.compare(swapped, present) < 0) {
                    committee.swap(seat, site);
                    present = swapped;
                    better = new Screen(problem, aims, present);
                    fruitless = 0;
                    sinceLastSwap = 0;
                    break;
                }
            }
        }
        return present;
    }

    private boolean maySwapHelp(Following committee, int seat, int site, Screen better) {
        if (committee.leastLossAfter(seat) >= better.hopelessLoss()
                || problem.fixed().get(committee.siteIn(seat))
                || committee.missedSeatsAfter(seat, site) > 0) {
            return false;
        }
        long loss = committee.lossAfter(seat, better.hopelessLoss());
        return loss < better.hopelessLoss()
                && better.mayBeBetter(committee.excessAfter(seat), loss, committee.distanceAfter(seat));
    }
}
