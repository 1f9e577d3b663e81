package dev.proxyline.internal.choice.median.bound;

import dev.proxyline.internal.choice.median.problem.MedianProblem;
import dev.proxyline.internal.choice.median.problem.RoundedAim;
import dev.proxyline.internal.choice.median.problem.Work;
import dev.proxyline.model.Budget;
import java.util.List;
import java.util.stream.IntStream;

/** Chooses where to split a subproblem: on the site, or with equal votes the cluster, whose seats the bound leaves most in doubt. */
final class Splitter {

    /** A cluster whose seats are nearer than this to a whole number is not in doubt. */
    private static final double LEAST_DOUBT = 0.05;

    private final Twins twins;
    private final List<Clusters.Cluster> clusters;
    private final Budget budget;

    /** For the sites that are left at the root, and how often the bound picked each there. */
    Splitter(MedianProblem problem, RoundedAim loss, int[] sites, double[] seatedParts, Budget budget) {
        this.budget = budget;
        twins = new Twins(problem, sites, budget);
        clusters = problem.equalVotes() ? Clusters.of(problem, loss, sites, seatedParts, budget) : List.of();
    }

    /** Only single sites lead straight to committees that can be judged, so those are taken where the bound is of little use. */
    Branch.Split choose(Subproblem part, double[] seatedParts, long cutoff) {
        Branch.Split best = null;
        double greatest = 0;
        boolean boundMayHelp = part.branch.bound > cutoff / 4 && part.limits.size() < Relaxation.MOST_LIMITS;
        for (Clusters.Cluster cluster : boundMayHelp ? clusters : List.<Clusters.Cluster>of()) {
            budget.spend(Work.onCells(4L * cluster.sites().size()));
            double seats = 0;
            int open = 0;
            int undecided = 0;
            for (int site : cluster.sites()) {
                open += part.isOpen(site) ? 1 : 0;
                undecided += part.isUndecided(site) ? 1 : 0;
                seats += part.isUndecided(site) ? seatedParts[site] : 0;
            }
            double doubt = Math.abs(seats - Math.rint(seats));
            double score = doubt * (cluster.apartness() + 1);
            if (undecided > 1
                    && doubt > LEAST_DOUBT
                    && score > greatest
                    && !part.isDecided(cluster.sites(), open + (int) seats)) {
                best = new Branch.Split(cluster.sites(), open + (int) seats, List.of());
                greatest = score;
            }
        }
        return best == null ? onOneSite(part, seatedParts) : best;
    }

    /** On the undecided site that was picked nearest to half of the time. */
    private Branch.Split onOneSite(Subproblem part, double[] seatedParts) {
        int site = IntStream.of(part.remaining())
                .filter(part::isUndecided)
                .reduce((most, other) ->
                        Math.abs(seatedParts[other] - 0.5) < Math.abs(seatedParts[most] - 0.5) ? other : most)
                .orElseThrow();
        // A committee that has an undecided twin in place of the site is no better than one in the other half. Twins
        // are in the same clusters, as those go by the costs alone.
        List<Integer> alike = twins.of(site).stream()
                .filter(twin -> twin != site && part.isUndecided(twin))
                .toList();
        return new Branch.Split(List.of(site), 0, alike);
    }
}
