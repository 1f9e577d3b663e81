package dev.proxyline.internal.choice.median.bound;

import dev.proxyline.internal.choice.median.problem.MedianProblem;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Looks for multipliers that give a high bound, by Barahona and Anbil's volume algorithm. It steps from the best multipliers so
 * far along a running mean of the subgradients. The same mean of the picked sites tells which of them are in doubt.
 */
final class VolumeAscent {

    /** The part that the newest step has in the running means. */
    private static final double NEW_PART = 0.06;

    /** The boldness scales a step. It grows with each good step, and shrinks after so many in a row that gained nothing. */
    private static final int FAILURES_BEFORE_SHRINKING = 10;

    private static final double FIRST_BOLDNESS = 0.1;
    private static final double GROWTH = 1.1;
    private static final double SHRINKAGE = 0.66;

    private final Relaxation relaxation;
    private final int seats;

    /** How fast each multiplier moves. A heavy voter's must move farther than a light one's. */
    private final double[] paces;

    private final int[] slopes;
    private final double[] direction;
    private final double[] seatedPart;
    private double[] trial;
    private double[] best;
    private long bestBound;
    private double boldness;
    private int failures;
    private int steps;

    VolumeAscent(MedianProblem problem, Relaxation relaxation, NearSites near, int seats) {
        this.relaxation = relaxation;
        this.seats = seats;
        int count = problem.voters() + 2 * problem.quotas().size();
        paces = new double[count];
        double total = 0;
        for (int voter = 0; voter < problem.voters(); voter++) {
            paces[voter] = (double) near.cap(voter);
            total += paces[voter];
        }
        // A quota's price must grow to rival the worth of a site, to which many voters add.
        Arrays.fill(paces, problem.voters(), count, total / Math.sqrt(problem.voters()));
        slopes = new int[count];
        direction = new double[count];
        seatedPart = new double[problem.sites()];
        trial = new double[count];
        best = new double[count];
    }

    /** Begins with a subproblem's multipliers. */
    void start(Subproblem part) {
        System.arraycopy(part.multipliers.values, 0, trial, 0, trial.length);
        for (int index = 0; index < trial.length; index++) {
            trial[index] = Math.min(trial[index], (double) relaxation.limitOf(index, part.near));
        }
        bestBound = Long.MIN_VALUE;
        boldness = FIRST_BOLDNESS;
        failures = 0;
        steps = 0;
    }

    /** Tries the next multipliers. It raises the subproblem's bound, and decides what sites it can. */
    void step(Subproblem part, long target, long cutoff) {
        if (steps > 0) {
            move(part.near, target);
        }
        long bound = relaxation.solve(part, trial);
        relaxation.subgradient(part.near, slopes);
        double newPart = Math.max(NEW_PART, 1.0 / ++steps);
        double agreement = 0;
        for (int index = 0; index < direction.length; index++) {
            agreement += paces[index] * direction[index] * slopes[index];
            direction[index] += newPart * (slopes[index] - direction[index]);
        }
        for (int site : part.remaining()) {
            seatedPart[site] *= 1 - newPart;
        }
        for (int site : relaxation.picked()) {
            seatedPart[site] += newPart;
        }
        if (bound > bestBound) {
            double[] spare = best;
            best = trial;
            trial = spare;
            bestBound = bound;
            failures = 0;
            boldness = steps > 1 && agreement >= 0 ? Math.min(2, boldness * GROWTH) : boldness;
        } else if (++failures == FAILURES_BEFORE_SHRINKING) {
            failures = 0;
            boldness *= SHRINKAGE;
        }
        part.bound = Math.max(part.bound, bound);
        if (part.bound < cutoff) {
            relaxation.decideSites(part, cutoff);
        }
    }

    /** Polyak's step: as far as would reach the target if the bound kept its slope. */
    private void move(NearSites near, long target) {
        double slope = 0;
        for (int index = 0; index < direction.length; index++) {
            boolean blocked =
                    direction[index] < 0 ? best[index] <= 0 : best[index] >= (double) relaxation.limitOf(index, near);
            slope += blocked ? 0 : paces[index] * direction[index] * direction[index];
        }
        double length = slope == 0 ? 0 : boldness * Math.max(1, (double) target - (double) bestBound) / slope;
        for (int index = 0; index < direction.length; index++) {
            double moved = best[index] + length * paces[index] * direction[index];
            double limit = (double) relaxation.limitOf(index, near);
            trial[index] = moved < 0 ? 0 : moved > limit ? limit : moved;
        }
    }

    long bestBound() {
        return bestBound;
    }

    Multipliers bestMultipliers() {
        return new Multipliers(best.clone());
    }

    /** The undecided site that was picked nearest to half of the time. */
    int mostDoubtfulSite(Subproblem part) {
        int most = -1;
        for (int site : part.remaining()) {
            if (part.isUndecided(site)
                    && (most < 0 || Math.abs(seatedPart[site] - 0.5) < Math.abs(seatedPart[most] - 0.5))) {
                most = site;
            }
        }
        return most;
    }

    /** The open sites and those that were picked most often, as many as there are seats. */
    int[] likeliestCommittee(Subproblem part) {
        return IntStream.of(part.remaining())
                .boxed()
                .sorted(Comparator.comparingDouble(site -> part.isOpen(site) ? -2 : -seatedPart[site]))
                .limit(seats)
                .mapToInt(Integer::intValue)
                .sorted()
                .toArray();
    }
}
