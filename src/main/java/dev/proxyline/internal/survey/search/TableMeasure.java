package dev.proxyline.internal.survey.search;

import dev.proxyline.internal.survey.NumberTable;
import dev.proxyline.model.Budget;
import dev.proxyline.number.Rational;
import dev.proxyline.number.Whole;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The measure of a table of distances. */
final class TableMeasure implements Measure {

    /** Where the levels are too few for the table, a distance of this many times the usual one gets the greatest. */
    private static final int OUTLYING = 1 << 10;

    private static final int SAMPLE = 1000;

    private final NumberTable table;
    private final Budget budget;

    /** What all numerators are multiples of. */
    private final Whole common;

    private final Whole greatest;

    /** The exact value that has the greatest level. */
    private final Whole top;

    private final boolean lossless;

    TableMeasure(NumberTable table, Budget budget) {
        this.table = table;
        this.budget = budget;
        Whole divisor = Whole.ZERO;
        Whole most = Whole.ONE;
        Whole runnerUp = Whole.ZERO;
        for (int row = 0; row < table.rows(); row++) {
            budget.spend(1L + table.columns() / 2 * (1L + most.bitLength() / 64));
            for (int column = 0; column < table.columns(); column++) {
                Whole cell = table.numerator(row, column);
                divisor = divisor.equals(Whole.ONE) ? divisor : divisor.gcd(cell);
                runnerUp = cell.equals(most) ? runnerUp : runnerUp.max(cell.min(most));
                most = most.max(cell);
            }
        }
        common = divisor.max(Whole.ONE);
        greatest = most.floorDiv(common);
        lossless = !greatest.isAbove(Whole.of(MOST));
        top = lossless
                ? greatest
                : greatest.min(usualDistance()
                        .min(runnerUp.floorDiv(common))
                        .times(OUTLYING)
                        .max(Whole.of(MOST)));
    }

    /**
     * The lower quartile of a sample. People write a huge number for "out of reach", which must not flatten all the others. Where
     * most cells hold that number, the greatest distance below it is the better guess.
     */
    private Whole usualDistance() {
        Random random = new Random(1);
        List<Whole> sample = Stream.generate(() -> exact(random.nextInt(table.rows()), random.nextInt(table.rows())))
                .limit(SAMPLE)
                .filter(distance -> distance.signum() > 0)
                .sorted()
                .toList();
        return sample.isEmpty() ? greatest : sample.get(sample.size() / 4);
    }

    @Override
    public Measure.Gauge from(int[] rows) {
        return (to, levels) -> {
            budget.spend(1L + rows.length * (lossless ? 1L : 8L + greatest.bitLength() / 32) / 2);
            for (int i = 0; i < rows.length; i++) {
                Whole exact = exact(rows[i], to);
                levels[i] = (int) (lossless ? exact : exact.min(top).times(MOST).floorDiv(top)).longValueExact();
            }
        };
    }

    @Override
    public Whole exact(int from, int to) {
        Whole cell = table.numerator(from, to);
        return common.equals(Whole.ONE) ? cell : cell.floorDiv(common);
    }

    @Override
    public int[] firstAlike(int[] rows) {
        return IntStream.range(0, rows.length).toArray();
    }

    @Override
    public Whole divisor(int from) {
        return Whole.ONE;
    }

    @Override
    public Rational grain() {
        return Rational.of(common, table.denominator());
    }

    @Override
    public Rational unit() {
        return lossless ? grain() : grain().times(Rational.of(top, Whole.of(MOST)));
    }

    @Override
    public int slack() {
        return lossless ? 0 : 1;
    }

    @Override
    public int greatestLevel() {
        return lossless ? (int) greatest.longValueExact() : MOST;
    }

    @Override
    public Rational greatestDistance() {
        return grain().times(Rational.of(greatest, Whole.ONE));
    }

    @Override
    public boolean levelsAreClose() {
        return top.equals(greatest);
    }
}
