package dev.proxyline.plane;

import java.util.Arrays;
import java.util.List;

/** Counts true variables in unary, as a tree whose clauses are only written when a count is asked for: a totalizer. */
final class Tally {

    private final Formula formula;
    private final List<Tally> halves;

    /** Element i is a variable that is true whenever more than i are, or 0 if nobody has asked. */
    private final int[] outputs;

    Tally(int[] variables, Formula formula) {
        this.formula = formula;
        int size = variables.length;
        outputs = size == 1 ? variables : new int[size];
        halves = size == 1
                ? List.of()
                : List.of(
                        new Tally(Arrays.copyOfRange(variables, 0, size / 2), formula),
                        new Tally(Arrays.copyOfRange(variables, size / 2, size), formula));
    }

    int size() {
        return outputs.length;
    }

    /** A variable that is true whenever at least this many are, from 1 to the size. */
    int atLeast(int count) {
        if (outputs[count - 1] == 0) {
            int output = formula.newVariable();
            Tally left = halves.get(0);
            Tally right = halves.get(1);
            for (int i = Math.max(0, count - right.size()); i <= Math.min(count, left.size()); i++) {
                if (i == 0 || i == count) {
                    formula.require(-(i == 0 ? right : left).atLeast(count), output);
                } else {
                    formula.require(-left.atLeast(i), -right.atLeast(count - i), output);
                }
            }
            outputs[count - 1] = output;
        }
        return outputs[count - 1];
    }
}
