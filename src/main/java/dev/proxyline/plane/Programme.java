package dev.proxyline.plane;

import dev.proxyline.model.Budget;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The 0-1 programme: choose the fewest candidates who meet some rows. It asks the SAT solver for a choice that costs
 * nothing. Each refusal names a core, of which one must be paid for: the lower bound rises by one, and from then on only a
 * second of that core costs. This is OLL, from Morgado, Dodaro and Marques-Silva, "Core-guided MaxSAT with soft
 * cardinality constraints". New rows keep every core true, so no work is lost between rounds.
 */
final class Programme {

    /** That at least this many of a core are true. */
    private record Count(Tally core, int atLeast) {}

    private final int candidates;
    private final Formula formula;
    private final Budget budget;
    private final Map<Integer, List<Row>> rowsByCondition = new HashMap<>();
    private final Set<Integer> costly = new LinkedHashSet<>();
    private final Map<Integer, Count> counts = new HashMap<>();
    private int lowerBound;

    Programme(int candidates, Budget budget) {
        this.candidates = candidates;
        this.budget = budget;
        formula = new Formula(candidates, budget);
        IntStream.rangeClosed(1, candidates).forEach(costly::add);
    }

    /** No choice of fewer candidates meets the rows. It holds even after the budget has stopped a search. */
    int lowerBound() {
        return lowerBound;
    }

    /** Adds the rows that no other implies. */
    void add(List<Row> rows) {
        List<Row> strongestFirst = new ArrayList<>(rows);
        strongestFirst.sort(Comparator.comparingInt(row -> row.anyOf().cardinality()));
        for (Row row : strongestFirst) {
            List<Row> alike = rowsByCondition.computeIfAbsent(row.condition(), condition -> new ArrayList<>());
            budget.spend(1L + alike.size());
            if (alike.stream().noneMatch(known -> known.implies(row))) {
                budget.hold(96 + candidates / 4);
                alike.add(row);
                formula.require(IntStream.concat(
                                row.condition() == Row.ALWAYS ? IntStream.empty() : IntStream.of(-row.condition() - 1),
                                row.anyOf().stream().map(candidate -> candidate + 1))
                        .toArray());
            }
        }
    }

    /**
     * A choice that meets the rows. Either it is as small as the lower bound, or this call has raised that bound. Cores
     * only start to cost again after the call, so that those of one call are disjoint, and small.
     */
    BitSet choose() {
        List<int[]> cores = new ArrayList<>();
        for (int[] wanted = costly(); !formula.allowsNoneOf(wanted); wanted = costly()) {
            int[] core = formula.core(wanted);
            IntStream.of(core).forEach(costly::remove);
            cores.add(core);
            lowerBound++;
        }
        BitSet chosen = new BitSet();
        IntStream.range(0, candidates).filter(i -> formula.isTrue(i + 1)).forEach(chosen::set);
        cores.forEach(this::chargeBeyondOne);
        return chosen;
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
        budget.hold(256L * core.length);
        charge(new Count(new Tally(core, formula), 2));
    }

    private void charge(Count count) {
        if (count.atLeast() <= count.core().size()) {
            int variable = count.core().atLeast(count.atLeast());
            costly.add(variable);
            counts.put(variable, count);
        }
    }
}
