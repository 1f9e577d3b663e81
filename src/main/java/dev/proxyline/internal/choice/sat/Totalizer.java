package dev.proxyline.internal.choice.sat;

import java.util.Arrays;
import java.util.List;

/** Counts true variables in unary, as a tree whose clauses are only written when a count is asked for: a totalizer. */
public final class Totalizer {

    private final SatSolver sat;
    private final List<Totalizer> halves;

    /** Element i is a variable that is true whenever more than i are, or 0 if nobody has asked. */
    private final int[] outputs;

    public Totalizer(int[] variables, SatSolver sat) {
        this.sat = sat;
        int size = variables.length;
        outputs = size == 1 ? variables : new int[size];
        halves = size == 1
                ? List.of()
                : List.of(
                        new Totalizer(Arrays.copyOfRange(variables, 0, size / 2), sat),
                        new Totalizer(Arrays.copyOfRange(variables, size / 2, size), sat));
    }

    public int size() {
        return outputs.length;
    }

    /** A variable that is true whenever at least this many are, from 1 to the size. */
    public int atLeast(int count) {
        if (outputs[count - 1] == 0) {
            int output = sat.newVariable();
            Totalizer left = halves.get(0);
            Totalizer right = halves.get(1);
            for (int i = Math.max(0, count - right.size()); i <= Math.min(count, left.size()); i++) {
                if (i == 0 || i == count) {
                    sat.require(-(i == 0 ? right : left).atLeast(count), output);
                } else {
                    sat.require(-left.atLeast(i), -right.atLeast(count - i), output);
                }
            }
            outputs[count - 1] = output;
        }
        return outputs[count - 1];
    }
}
