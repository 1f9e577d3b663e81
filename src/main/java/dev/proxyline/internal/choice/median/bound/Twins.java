package dev.proxyline.internal.choice.median.bound;

import dev.proxyline.internal.choice.median.problem.MedianProblem;
import dev.proxyline.internal.choice.median.problem.Work;
import dev.proxyline.model.Budget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Sites that can stand in for each other in any committee, such as people of the same groups who gave the same answers. */
final class Twins {

    private final Map<Integer, List<Integer>> bySite = new HashMap<>();

    /** With limits on shares there are none, since the order of the sites decides whom a torn voter follows. */
    Twins(MedianProblem problem, int[] sites, Budget budget) {
        if (problem.shares() != null) {
            return;
        }
        Map<List<Integer>, List<Integer>> byFingerprint = new HashMap<>();
        for (int site : sites) {
            budget.spend(Work.onCells(4L * problem.voters()));
            List<Integer> fingerprint = IntStream.concat(
                            IntStream.of(problem.preferences().fingerprint(site)),
                            IntStream.of(problem.quotas().of(site)))
                    .boxed()
                    .toList();
            List<Integer> alike = byFingerprint.computeIfAbsent(fingerprint, key -> new ArrayList<>());
            if (alike.isEmpty() || problem.preferences().areAlike(site, alike.get(0))) {
                alike.add(site);
                bySite.put(site, alike);
            }
        }
    }

    /** The site itself and its twins. */
    List<Integer> of(int site) {
        return bySite.getOrDefault(site, List.of(site));
    }
}
