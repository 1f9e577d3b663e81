package dev.proxyline.internal.choice.median.problem;

import dev.proxyline.number.Rational;
import dev.proxyline.number.Whole;
import java.math.BigInteger;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** For equal votes: the voters' weights as whole numbers, in a unit that makes each seat's part of them whole too. */
public final class Supplies {

    private final long[] byVoter;
    private final int seats;
    private final int droppedBits;
    private final long perSeat;
    private final long lostPerSeat;

    Supplies(Whole[] weights, int droppedBits, int seats) {
        this.seats = seats;
        this.droppedBits = droppedBits;
        byVoter = Stream.of(weights)
                .mapToLong(weight -> weight.shiftRight(droppedBits).longValueExact() * seats)
                .toArray();
        perSeat = LongStream.of(byVoter).sum() / seats;
        lostPerSeat = droppedBits == 0 ? 0 : weights.length;
    }

    public long of(int voter) {
        return byVoter[voter];
    }

    /** What each seat takes. */
    public long perSeat() {
        return perSeat;
    }

    /** No more than this was lost in all by rounding the weights down. */
    long lost() {
        return lostPerSeat * seats;
    }

    int seats() {
        return seats;
    }

    /** The supply of a weight of 1. */
    Rational scale() {
        return Rational.of(Whole.of(seats), Whole.of(BigInteger.ONE.shiftLeft(droppedBits)));
    }
}
