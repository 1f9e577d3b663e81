package dev.proxyline.internal.choice.median.quota;

import dev.proxyline.internal.choice.median.problem.QuotaTally;
import dev.proxyline.internal.choice.median.problem.Quotas;
import dev.proxyline.internal.choice.median.problem.Work;
import dev.proxyline.model.Budget;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Seats by kind of site, in fractions, that meet the quotas and the total, or else prices that refute them by Farkas's lemma. This is
 * the dual simplex method with bounded variables, as in Koberstein's thesis (2005), on a dense inverse. It keeps its basis from one
 * branch to the next. It only suggests: {@link QuotaSearch} checks each suggestion in whole numbers.
 *
 * <p>There is a row for each quota, and last one for the total. The variables are the seats of each kind, and then for each row the
 * seats that it holds. Each row says that its kinds' seats, less its own variable, are 0.
 */
final class FractionalSeats {
    /** The greatest price is so many parts. */
    private static final double PARTS = 1 << 30;

    private static final double EPSILON = 1e-7;

    /** Rounding errors grow with each pivot, so after this many for each row the method starts afresh. */
    private static final int PIVOTS_FOR_EACH_ROW = 200;

    private final int kinds;
    private final int rows;
    private final int[][] rowsOfKind;
    private final Budget budget;
    private final Random random = new Random(1);

    private final double[] lower;
    private final double[] upper;
    private final double[] values;

    /** Any committee will do. Random costs only keep the method from going round in circles. */
    private final double[] reducedCosts;

    private final int[] basis;
    private final boolean[] isBasic;
    private final double[][] inverse;
    private final double[] pivotRow;
    private final double[] column;
    private final long[] prices;
    private int pivotsLeft;

    FractionalSeats(Quotas quotas, SiteKinds siteKinds, QuotaTally fixed, int freeSeats, Budget budget) {
        this.budget = budget;
        kinds = siteKinds.count();
        rows = quotas.size() + 1;
        budget.hold(8L * rows * rows + 128L * kinds);
        rowsOfKind = new int[kinds][];
        Arrays.setAll(
                rowsOfKind,
                kind -> IntStream.concat(IntStream.of(quotas.of(siteKinds.example(kind))), IntStream.of(rows - 1))
                        .toArray());
        lower = new double[kinds + rows];
        upper = new double[kinds + rows];
        for (int row = 0; row < rows; row++) {
            lower[kinds + row] = row == rows - 1 ? freeSeats : quotas.get(row).min() - fixed.held(row);
            upper[kinds + row] = row == rows - 1 ? freeSeats : quotas.get(row).max() - fixed.held(row);
        }
        values = new double[kinds + rows];
        reducedCosts = new double[kinds + rows];
        isBasic = new boolean[kinds + rows];
        pivotRow = new double[kinds + rows];
        basis = new int[rows];
        inverse = new double[rows][rows];
        column = new double[rows];
        prices = new long[rows];
    }

    /** Starts afresh at the next call, with other costs. */
    void forget() {
        pivotsLeft = 0;
    }

    /** Whether it found fractions within these limits on each kind. If not, the {@link #prices} should show that there are none. */
    boolean solve(int[] least, int[] most) {
        if (pivotsLeft < rows) {
            startAfresh();
        }
        for (int kind = 0; kind < kinds; kind++) {
            lower[kind] = least[kind];
            upper[kind] = most[kind];
        }
        placeOnBounds();
        for (int row = worstRow(); row >= 0; row = worstRow()) {
            budget.spend(Work.onCells(2L * rows * rows + 12L * kinds));
            int sign = values[basis[row]] < lower[basis[row]] ? 1 : -1;
            int entering = entering(row, sign);
            if (entering < 0 || pivotsLeft-- < -PIVOTS_FOR_EACH_ROW * rows) {
                double[] multipliers = inverse[row];
                double greatest =
                        Arrays.stream(multipliers).map(Math::abs).max().orElseThrow();
                Arrays.setAll(prices, i -> Math.round(sign * multipliers[i] / greatest * PARTS));
                return false;
            }
            pivot(row, entering, sign);
        }
        return true;
    }

    private void startAfresh() {
        pivotsLeft = PIVOTS_FOR_EACH_ROW * rows;
        Arrays.setAll(reducedCosts, variable -> variable < kinds ? random.nextDouble() : 0);
        Arrays.fill(isBasic, false);
        for (int row = 0; row < rows; row++) {
            Arrays.fill(inverse[row], 0);
            inverse[row][row] = -1;
            basis[row] = kinds + row;
            isBasic[kinds + row] = true;
        }
    }

    /** Puts each variable outside the basis on its cheaper bound. Those within it follow. */
    private void placeOnBounds() {
        budget.spend(Work.onCells((long) rows * rows + 8L * kinds));
        Arrays.fill(column, 0);
        for (int variable = 0; variable < values.length; variable++) {
            if (!isBasic[variable]) {
                values[variable] = reducedCosts[variable] < 0 ? upper[variable] : lower[variable];
                if (variable >= kinds) {
                    column[variable - kinds] += values[variable];
                } else if (values[variable] > 0) {
                    for (int row : rowsOfKind[variable]) {
                        column[row] -= values[variable];
                    }
                }
            }
        }
        for (int row = 0; row < rows; row++) {
            values[basis[row]] = dot(inverse[row], column);
        }
    }

    /** The row whose variable is farthest beyond its bounds, measured along the steepest edge; -1 if none is. */
    private int worstRow() {
        int worst = -1;
        double steepest = 0;
        for (int row = 0; row < rows; row++) {
            int variable = basis[row];
            double beyond = Math.max(lower[variable] - values[variable], values[variable] - upper[variable]);
            double slope = beyond > EPSILON ? beyond * beyond / dot(inverse[row], inverse[row]) : 0;
            if (slope > steepest) {
                steepest = slope;
                worst = row;
            }
        }
        return worst;
    }

    /** The variable that moves a row's own in the direction of the sign at least cost; -1 if all together cannot move it far enough. */
    private int entering(int row, int sign) {
        int best = -1;
        double leastRatio = Double.POSITIVE_INFINITY;
        double lacking = sign > 0 ? lower[basis[row]] - values[basis[row]] : values[basis[row]] - upper[basis[row]];
        for (int variable = 0; variable < values.length; variable++) {
            double entry = isBasic[variable] ? 0 : entry(row, variable);
            pivotRow[variable] = entry;
            double room = upper[variable] - lower[variable];
            if (room > 0 && (values[variable] > lower[variable] ? sign : -sign) * entry > EPSILON) {
                lacking -= Math.abs(entry) * room;
                double ratio = (Math.abs(reducedCosts[variable]) + EPSILON) / Math.abs(entry);
                if (ratio < leastRatio) {
                    leastRatio = ratio;
                    best = variable;
                }
            }
        }
        return lacking > 100 * EPSILON ? -1 : best;
    }

    private double entry(int row, int variable) {
        double[] multipliers = inverse[row];
        if (variable >= kinds) {
            return -multipliers[variable - kinds];
        }
        double sum = 0;
        for (int own : rowsOfKind[variable]) {
            sum += multipliers[own];
        }
        return sum;
    }

    private void pivot(int row, int entering, int sign) {
        int leaving = basis[row];
        double pivot = pivotRow[entering];
        double bound = sign > 0 ? lower[leaving] : upper[leaving];
        double move = (values[leaving] - bound) / pivot;
        double costStep = reducedCosts[entering] / pivot;
        for (int variable = 0; variable < values.length; variable++) {
            reducedCosts[variable] -= costStep * pivotRow[variable];
        }
        reducedCosts[leaving] = -costStep;
        double[] own = inverse[row];
        for (int i = 0; i < rows; i++) {
            own[i] /= pivot;
        }
        for (int other = 0; other < rows; other++) {
            double factor = other == row ? 0 : entry(other, entering);
            values[basis[other]] -= move * factor;
            double[] theirs = inverse[other];
            for (int i = 0; factor != 0 && i < rows; i++) {
                theirs[i] -= factor * own[i];
            }
        }
        values[entering] += move;
        values[leaving] = bound;
        basis[row] = entering;
        isBasic[entering] = true;
        isBasic[leaving] = false;
    }

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }

    /** For each quota, what a seat above its most costs, or with a minus one short of its least. The last is for the total. */
    long[] prices() {
        return prices;
    }

    int[] rounded() {
        int[] seats = new int[kinds];
        Arrays.setAll(seats, kind -> (int) Math.max(lower[kind], Math.min(upper[kind], Math.rint(values[kind]))));
        return seats;
    }

    int roundedDown(int kind) {
        return (int) values[kind];
    }

    /** How far a kind's seats are from a whole number. */
    double doubt(int kind) {
        return Math.abs(values[kind] - Math.rint(values[kind]));
    }
}
