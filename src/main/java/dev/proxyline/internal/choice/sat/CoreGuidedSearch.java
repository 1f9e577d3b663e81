package dev.proxyline.internal.choice.sat;

import dev.proxyline.model.Budget;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Chooses the fewest places that meet some clauses. It asks the SAT solver for a choice that costs nothing. Each refusal names a
 * core: a set of which one must be paid for. The lower bound rises by one, and from then on only a second of that core costs.
 * This is OLL, from Morgado, Dodaro and Marques-Silva, "Core-guided MaxSAT with soft cardinality constraints". New clauses keep
 * every core true, so no work is lost between rounds.
 */
public final class CoreGuidedSearch {

    /** The lower bound where no choice meets the clauses. */
    public static final int IMPOSSIBLE = Integer.MAX_VALUE;

    /** That at least this many of a core are true. */
    private record Count(Totalizer core, int atLeast) {}

    private final int places;
    private final SatSolver sat;
    private final IntConsumer onLowerBound;
    private final Budget budget;
    private final Map<Integer, List<Clause>> clausesByCondition = new HashMap<>();
    private final Set<Integer> costly = new LinkedHashSet<>();
    private final Map<Integer, Count> counts = new HashMap<>();
    private int lowerBound;

    /**
     * Prepares a search.
     *
     * @param onLowerBound is told of each rise of the lower bound
     * @param onPause is run now and then, as a choice can take very long. It may throw, which ends the search for good
     */
    public CoreGuidedSearch(int places, BitSet fixed, IntConsumer onLowerBound, Runnable onPause, Budget budget) {
        this.onLowerBound = onLowerBound;
        this.places = places;
        this.budget = budget;
        sat = new SatSolver(places, onPause, budget);
        for (int place = 0; place < places; place++) {
            if (fixed.get(place)) {
                sat.require(variableOf(place));
                lowerBound++;
            } else {
                costly.add(variableOf(place));
            }
        }
    }

    private static int variableOf(int place) {
        return place + 1;
    }

    /** No choice of fewer places meets the clauses; {@link IMPOSSIBLE} once it is known that no choice does. */
    public int lowerBound() {
        return lowerBound;
    }

    /** Adds the clauses that no other implies. */
    public void add(List<Clause> clauses) {
        List<Clause> strongestFirst = new ArrayList<>(clauses);
        strongestFirst.sort(Comparator.comparingInt(clause -> clause.anyOf().cardinality()));
        for (Clause clause : strongestFirst) {
            List<Clause> alike = clausesByCondition.computeIfAbsent(clause.condition(), condition -> new ArrayList<>());
            budget.spend(1L + alike.size());
            if (alike.stream().noneMatch(known -> known.implies(clause))) {
                budget.hold(64 + clause.anyOf().size() / 8);
                alike.add(clause);
                sat.require(IntStream.concat(
                                clause.condition() == Clause.ALWAYS
                                        ? IntStream.empty()
                                        : IntStream.of(-variableOf(clause.condition())),
                                clause.anyOf().stream().map(CoreGuidedSearch::variableOf))
                        .toArray());
            }
        }
    }

    /**
     * A choice that meets the clauses, if there is one. Either it is as small as the lower bound, or this call has raised that
     * bound. Cores only start to cost again after the call, so that those of one call are disjoint, and small.
     */
    public Optional<BitSet> choose() {
        List<int[]> cores = new ArrayList<>();
        for (int[] wanted = costly(); !sat.allowsNoneOf(wanted); wanted = costly()) {
            int[] core = sat.core(wanted);
            if (core.length == 0) {
                raiseLowerBound(IMPOSSIBLE);
                return Optional.empty();
            }
            IntStream.of(core).forEach(costly::remove);
            cores.add(core);
            raiseLowerBound(lowerBound + 1);
        }
        BitSet chosen = new BitSet();
        IntStream.range(0, places)
                .filter(place -> sat.isTrue(variableOf(place)))
                .forEach(chosen::set);
        cores.forEach(this::chargeBeyondOne);
        return Optional.of(chosen);
    }

    private void raiseLowerBound(int proved) {
        lowerBound = proved;
        onLowerBound.accept(proved);
    }

    private int[] costly() {
        return costly.stream().mapToInt(Integer::intValue).toArray();
    }

    private void chargeBeyondOne(int[] core) {
        for (int variable : core) {
            Count paid = counts.remove(variable);
            if (paid != null) {
                charge(new Count(paid.core(), paid.atLeast() + 1));
            }
        }
        budget.hold(160L * core.length);
        charge(new Count(new Totalizer(core, sat), 2));
    }

    private void charge(Count count) {
        if (count.atLeast() <= count.core().size()) {
            int variable = count.core().atLeast(count.atLeast());
            costly.add(variable);
            counts.put(variable, count);
        }
    }
}
