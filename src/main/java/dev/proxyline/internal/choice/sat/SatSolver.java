package dev.proxyline.internal.choice.sat;

import dev.proxyline.model.Budget;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.minisat.core.ICDCL;
import org.sat4j.minisat.core.SolverStats;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.IConstr;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.IVecInt;
import org.sat4j.specs.SearchListenerAdapter;
import org.sat4j.specs.TimeoutException;

/**
 * Clauses, in Sat4j. This is the only class that knows that library. Sat4j runs in the
 * caller's thread and on the heap, uses no randomness here, and reports its steps and its learnt clauses to the budget.
 */
public final class SatSolver {

    private static final int STEPS_PER_DECISION = 16;
    private static final int DECISIONS_PER_TURN = 1 << 8;
    private static final int BYTES_PER_CLAUSE = 96;
    private static final int BYTES_PER_VARIABLE = 256;

    private final ISolver solver = SolverFactory.newDefault();
    private final SolverStats statistics = ((ICDCL<?>) solver).getStats();
    private final Budget budget;
    private final Runnable onPause;
    private boolean contradictory;
    private long clausesInspected;
    private long decisions;
    private long bytes;
    private long mostBytes;

    /** Variables are numbered from 1, and a negative literal denies its variable. A long search pauses now and then to run {@code onPause}. */
    public SatSolver(int variables, Runnable onPause, Budget budget) {
        this.onPause = onPause;
        this.budget = budget;
        solver.newVar(variables);
        grow((long) variables * BYTES_PER_VARIABLE);
        // A timeout in seconds, which is the default, would start a thread for each call.
        solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
        solver.setSearchListener(new Meter());
    }

    public int newVariable() {
        grow(BYTES_PER_VARIABLE);
        return solver.nextFreeVarId(true);
    }

    public void require(int... anyOf) {
        budget.spend(anyOf.length);
        grow(bytesOf(anyOf.length));
        try {
            solver.addClause(new VecInt(anyOf));
        } catch (ContradictionException impossible) {
            contradictory = true;
        }
    }

    /** Whether the clauses can be met while all these variables are false. */
    public boolean allowsNoneOf(int[] variables) {
        budget.spend(solver.nVars() + (long) solver.nConstraints());
        onPause.run();
        try {
            // "Global" calls share one conflict timer. Others each add one, and never remove it.
            return !contradictory
                    && solver.isSatisfiable(
                            new VecInt(IntStream.of(variables)
                                    .map(variable -> -variable)
                                    .toArray()),
                            true);
        } catch (TimeoutException afterTwoBillionConflicts) {
            // Sat4j counts conflicts in an int. It keeps what it has learnt, and only the budget ends a search.
            return allowsNoneOf(variables);
        }
    }

    /** After {@link #allowsNoneOf} said yes, the value of a variable. */
    public boolean isTrue(int variable) {
        return solver.model(variable);
    }

    /**
     * After {@link #allowsNoneOf} said no, some of its variables that still cannot all be false. Lower bounds rest on this,
     * so Sat4j's explanation is only taken once a call of its own has confirmed it.
     */
    public int[] core(int[] refused) {
        if (contradictory) {
            return new int[0];
        }
        int[] core = refused;
        for (IVecInt reason = solver.unsatExplanation(); reason != null; reason = solver.unsatExplanation()) {
            Set<Integer> blamed = new HashSet<>();
            for (int i = 0; i < reason.size(); i++) {
                blamed.add(Math.abs(reason.get(i)));
            }
            int[] fewer = IntStream.of(core).filter(blamed::contains).toArray();
            if (fewer.length == core.length || allowsNoneOf(fewer)) {
                break;
            }
            core = fewer;
        }
        return core;
    }

    private static long bytesOf(int literals) {
        return BYTES_PER_CLAUSE + 4L * literals;
    }

    private void grow(long more) {
        bytes += more;
        if (bytes > mostBytes) {
            budget.hold(bytes - mostBytes);
            mostBytes = bytes;
        }
    }

    /** The budget stops the search by throwing through Sat4j, after which this solver is not used again. */
    private final class Meter extends SearchListenerAdapter<ISolverService> {

        private static final long serialVersionUID = 1L;

        @Override
        public void beginLoop() {
            long inspected = statistics.getInspects();
            budget.spend(STEPS_PER_DECISION + Math.max(0, inspected - clausesInspected));
            clausesInspected = inspected;
            if (++decisions % DECISIONS_PER_TURN == 0) {
                onPause.run();
            }
        }

        @Override
        public void learn(IConstr clause) {
            grow(bytesOf(clause.size()));
        }

        @Override
        public void delete(IConstr clause) {
            bytes -= bytesOf(clause.size());
        }
    }
}
