package dev.proxyline.internal.choice;

import dev.proxyline.model.Budget;
import dev.proxyline.number.Whole;
import java.util.Arrays;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * For each size, the choices that may have the least sum of some weights. It is exact for weights of any length, although all sums
 * are made in machine words.
 *
 * <p>It sums the weights' leading bits first. What is left of n weights adds up to less than n units of those bits, so a choice that
 * is more than n units behind the best of its size is out. For the others it keeps how far behind they are, which is a small number,
 * and goes on to the next bits. The time grows with the length of the weights, and not with how many choices are nearly tied.
 */
final class Shortlists {

    /** Sums some weights for each choice. A sum holds each weight at most once. */
    @FunctionalInterface
    interface Weighing {
        void weigh(long[] weights, Enumeration.Visitor visitor);
    }

    private final Shortlist[] bySize;
    private final boolean keepsTies;
    private final Budget budget;
    private boolean filled;

    /** Without {@code keepsTies}, some choices that are known to be exactly as good as an earlier one are left out. */
    Shortlists(int mostAdded, boolean keepsTies, Budget budget) {
        this.keepsTies = keepsTies;
        this.budget = budget;
        bySize = Stream.generate(Shortlist::new).limit(mostAdded + 1).toArray(Shortlist[]::new);
    }

    /** The numbers of the choices that are left with this many free places, ascending. */
    int[] of(int added) {
        return Arrays.copyOf(bySize[added].numbers, bySize[added].count);
    }

    void dropAllSizesBut(int added) {
        for (int other = 0; other < bySize.length; other++) {
            bySize[other].count = other == added ? bySize[other].count : 0;
        }
    }

    /**
     * Of the choices that are left, keeps those whose sum is at most {@code doubt} above the least of their size.
     *
     * @param fewEnough once no more than this many are left in all, it may stop early and keep worse ones too
     * @return false if it did so
     */
    boolean keepLeast(Whole[] weights, long doubt, long fewEnough, Weighing weighing) {
        long slack = weights.length + doubt;
        int bitsPerRound = WeightedVoters.WORD_BITS - Whole.of(slack).bitLength();
        int bits = WeightedVoters.WORD_BITS;
        int shift = Math.max(0, WeightedVoters.sum(weights).bitLength() - bits);
        Stream.of(bySize).forEach(list -> Arrays.fill(list.behind, 0));
        while (true) {
            round(digits(weights, shift, bits), bits, shift == 0 ? doubt : slack, weighing);
            if (shift == 0 || Stream.of(bySize).allMatch(list -> list.count <= 1)) {
                return true;
            }
            if (Stream.of(bySize).mapToLong(list -> list.count).sum() <= fewEnough) {
                return false;
            }
            bits = Math.min(shift, bitsPerRound);
            shift -= bits;
        }
    }

    private long[] digits(Whole[] weights, int shift, int bits) {
        budget.spend(4L * weights.length);
        return Stream.of(weights)
                .mapToLong(weight -> weight.toBigInteger().shiftRight(shift).longValue() & ((1L << bits) - 1))
                .toArray();
    }

    private void round(long[] digits, int bits, long slack, Weighing weighing) {
        if (filled) {
            Stream.of(bySize).forEach(list -> list.shift(bits));
            if (LongStream.of(digits).anyMatch(digit -> digit != 0)) {
                weighing.weigh(digits, (number, added, sum) -> bySize[added].addTo(number, sum));
            }
        } else {
            weighing.weigh(digits, (number, added, sum) -> bySize[added].consider(number, sum, slack));
            filled = true;
        }
        Stream.of(bySize).forEach(list -> list.dropBeyond(slack));
    }

    /** The choices of one size, in the order of their numbers. */
    private final class Shortlist {
        private int[] numbers = new int[0];
        private long[] behind = new long[0];
        private int count;
        private int cursor;
        private long least = Long.MAX_VALUE / 2;

        void consider(int number, long sum, long slack) {
            if (sum > least + slack || (sum == least && slack == 0 && !keepsTies)) {
                return;
            }
            count = sum + slack < least ? 0 : count;
            least = Math.min(least, sum);
            if (count == numbers.length) {
                int more = 4 + count / 2;
                budget.hold(12L * more);
                numbers = Arrays.copyOf(numbers, count + more);
                behind = Arrays.copyOf(behind, count + more);
            }
            numbers[count] = number;
            behind[count++] = sum;
        }

        void shift(int bits) {
            cursor = 0;
            for (int i = 0; i < count; i++) {
                behind[i] <<= bits;
            }
        }

        void addTo(int number, long sum) {
            if (cursor < count && numbers[cursor] == number) {
                behind[cursor++] += sum;
            }
        }

        void dropBeyond(long slack) {
            budget.spend(1 + count / 8);
            long best = Arrays.stream(behind, 0, count).min().orElse(0);
            int kept = 0;
            for (int i = 0; i < count; i++) {
                if (behind[i] - best <= slack) {
                    numbers[kept] = numbers[i];
                    behind[kept++] = behind[i] - best;
                }
            }
            count = kept;
        }
    }
}
