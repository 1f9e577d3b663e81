package dev.proxyline.internal.choice.median.bound;

import dev.proxyline.internal.choice.median.problem.MedianProblem;
import dev.proxyline.internal.choice.median.problem.RoundedAim;
import dev.proxyline.internal.choice.median.problem.Work;
import dev.proxyline.model.Budget;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Sets of sites that can take each other's place, any two of them nested or apart. With equal votes, half a seat can stand in each of
 * two camps, and barring one site only moves that half to its neighbour. So the search branches on the seats of a whole cluster.
 *
 * <p>The sites that the bound likes best are joined by average linkage. Every other site goes with the one of them that it is most like.
 */
final class Clusters {

    private static final int MOST_ANCHORS = 96;
    private static final int MOST_VOTERS = 256;

    /** A set of sites, and how unlike they are to the nearest other cluster. */
    record Cluster(List<Integer> sites, double apartness) {}

    private Clusters() {}

    static List<Cluster> of(MedianProblem problem, RoundedAim loss, int[] sites, double[] seatedParts, Budget budget) {
        int voters = Math.min(MOST_VOTERS, problem.voters());
        IntFunction<float[]> profile = site -> profile(problem, loss, site, voters);
        List<float[]> anchors = IntStream.of(sites)
                .boxed()
                .sorted(Comparator.comparingDouble(site -> -seatedParts[site]))
                .limit(MOST_ANCHORS)
                .map(profile::apply)
                .toList();
        List<List<Integer>> cells = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(anchors.size())
                .toList();
        for (int site : sites) {
            budget.spend(Work.onCells((long) voters * anchors.size()));
            float[] own = profile.apply(site);
            List<Double> ways =
                    anchors.stream().map(anchor -> distance(own, anchor)).toList();
            cells.get(ways.indexOf(Collections.min(ways))).add(site);
        }
        double[][] apart = anchors.stream()
                .map(from ->
                        anchors.stream().mapToDouble(to -> distance(from, to)).toArray())
                .toArray(double[][]::new);
        return link(cells, apart);
    }

    /** What a site costs some voters, less the mean of that. So a camp's middle and its fringe look alike. */
    private static float[] profile(MedianProblem problem, RoundedAim loss, int site, int voters) {
        int[] keys = problem.preferences().glanceAt(site);
        float[] costs = new float[voters];
        float mean = 0;
        for (int i = 0; i < voters; i++) {
            int voter = (int) ((long) i * keys.length / voters);
            costs[i] = (float) loss.cost(voter, keys[voter]);
            mean += costs[i] / voters;
        }
        for (int i = 0; i < voters; i++) {
            costs[i] -= mean;
        }
        return costs;
    }

    private static double distance(float[] first, float[] second) {
        float sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += Math.abs(first[i] - second[i]);
        }
        return sum;
    }

    /** Joins the nearest two until one is left, and returns each that was joined to another. */
    private static List<Cluster> link(List<List<Integer>> cells, double[][] apart) {
        List<Cluster> clusters = new ArrayList<>();
        List<Integer> left =
                new ArrayList<>(IntStream.range(0, cells.size()).boxed().toList());
        int[] anchors = IntStream.generate(() -> 1).limit(cells.size()).toArray();
        while (left.size() > 1) {
            int kept = left.get(0);
            int joined = left.get(1);
            for (int first : left) {
                for (int second : left) {
                    if (first < second && apart[first][second] < apart[kept][joined]) {
                        kept = first;
                        joined = second;
                    }
                }
            }
            clusters.add(new Cluster(List.copyOf(cells.get(kept)), apart[kept][joined]));
            clusters.add(new Cluster(List.copyOf(cells.get(joined)), apart[kept][joined]));
            cells.get(kept).addAll(cells.get(joined));
            left.remove(Integer.valueOf(joined));
            for (int other : left) {
                apart[kept][other] = (anchors[kept] * apart[kept][other] + anchors[joined] * apart[joined][other])
                        / (anchors[kept] + anchors[joined]);
                apart[other][kept] = apart[kept][other];
            }
            anchors[kept] += anchors[joined];
        }
        return clusters;
    }
}
