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
    private final int voters;

    /** How fast each multiplier moves. A heavy voter's must move farther than a light one's. */
    private final double[] paces;

    private final double[] slopes;
    private final double[] direction;
    private final double[] seatedPart;
    private double[] trial;
    private double[] best;
    private long bestBound;
    private double boldness;
    private int failures;
    private int steps;

    VolumeAscent(MedianProblem problem, Relaxation relaxation) {
        this.relaxation = relaxation;
        voters = problem.voters();
        int count = voters + 2 * problem.quotas().size();
        paces = new double[count];
        slopes = new double[count];
        direction = new double[count];
        seatedPart = new double[problem.sites()];
        trial = new double[count];
        best = new double[count];
    }

    /** Begins with a subproblem's multipliers. */
    void start(Subproblem part, NearSites near) {
        if (steps == 0) {
            Arrays.setAll(paces, index -> index < voters ? (double) near.cap(index) : 0);
            // A quota's price must grow to rival the worth of a site, to which many voters add.
            Arrays.fill(paces, voters, paces.length, Arrays.stream(paces).sum() / Math.sqrt(voters));
        }
        Arrays.setAll(trial, index -> Math.min(part.multipliers[index], (double) relaxation.limitOf(index, near)));
        Arrays.fill(seatedPart, 0);
        bestBound = Long.MIN_VALUE;
        boldness = FIRST_BOLDNESS;
        failures = 0;
        steps = 0;
    }

    /** Tries the next multipliers. It returns their bound, and leaves the relaxation solved for them. */
    long step(Subproblem part, NearSites near, long target) {
        if (steps > 0) {
            move(near, target);
        }
        long bound = relaxation.solve(part, near, trial);
        relaxation.subgradient(near, slopes);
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
        return bound;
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

    double[] bestMultipliers() {
        return best.clone();
    }

    /** About how often each site was picked, from 0 to 1. The caller must not change the array. */
    double[] seatedParts() {
        return seatedPart;
    }

    /** The open sites and those that were picked most often, as many as there are seats. */
    int[] likeliestCommittee(Subproblem part, int seats) {
        return IntStream.of(part.remaining())
                .boxed()
                .sorted(Comparator.comparingDouble(site -> part.isOpen(site) ? -2 : -seatedPart[site]))
                .limit(seats)
                .mapToInt(Integer::intValue)
                .sorted()
                .toArray();
    }
}
