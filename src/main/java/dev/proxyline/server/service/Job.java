package dev.proxyline.server.service;

import dev.proxyline.internal.model.Limit;
import dev.proxyline.internal.model.LimitExceededException;
import dev.proxyline.model.Budget;
import dev.proxyline.number.WholeArray;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * One request's claim on time, work and memory. It starts as a small request, and becomes a large one, which has to queue,
 * when its body, its memory or its work shows it to be. It stops when its client has left. One thread uses it, and must close it.
 */
public final class Job implements Budget, AutoCloseable {

    private static final long SMALL_STEPS = 2_000_000;
    private static final long LEAST_RESERVATION = 256 << 10;
    private static final int STEPS_BETWEEN_CHECKS = 4096;
    private static final long NANOS_BETWEEN_LOOKS = Duration.ofMillis(200).toNanos();

    /** What ordinary JSON needs for each of its bytes. Reserving it at once saves refusing a request half done. */
    private static final int BYTES_PER_BODY_BYTE = 12;

    private final Limits limits;
    private final BooleanSupplier clientHasLeft;
    private final Admission.Reservation reservation;
    private long started = System.nanoTime();
    private long lastLook = started;
    private long steps;
    private long nextCheck;
    private long numbers;
    private long pieces;
    private long proxies;
    private long otherBytes;
    private int bitLength;
    private boolean abandoned;

    /** Admits a request with a body of this size, or throws {@link UnavailableException}. */
    public Job(Limits limits, Admission admission, long bodyBytes, BooleanSupplier clientHasLeft) {
        this.limits = limits;
        this.clientHasLeft = clientHasLeft;
        // Whoever waits longer would have too little time left for the work.
        reservation = admission.open(limits.deadline().dividedBy(2), this::lookForClient);
        try {
            expectBody(bodyBytes);
        } catch (RuntimeException | Error failure) {
            reservation.close();
            throw failure;
        }
    }

    /** A job whose client never leaves. */
    public Job(Limits limits, Admission admission, long bodyBytes) {
        this(limits, admission, bodyBytes, () -> false);
    }

    /** Asks to be admitted for a body of this size, which it does anew if the body was unpacked. */
    public void expectBody(long bytes) {
        reservation.enter(Math.max(LEAST_RESERVATION, BYTES_PER_BODY_BYTE * bytes));
        // The wait at the door must not shorten the time for the work.
        started = System.nanoTime();
    }

    @Override
    public Optional<Duration> timeLeft() {
        return Optional.of(limits.deadline().minusNanos(System.nanoTime() - started));
    }

    @Override
    public void spend(long work) {
        steps += work;
        if (steps >= nextCheck) {
            check();
        }
    }

    private void check() {
        nextCheck = steps + STEPS_BETWEEN_CHECKS;
        if (steps > limits.maxWork()) {
            throw new LimitExceededException(
                    Limit.MAX_WORK,
                    "The request takes more than " + limits.maxWork() + " steps of work. Send a smaller one.");
        }
        if (System.nanoTime() - started > limits.deadline().toNanos()) {
            throw UnavailableException.outOfTime(limits.deadline().toMillis());
        }
        lookForClient();
        // A step on numbers beyond the machine's words costs more.
        if (steps * (1 + bitLength / 32) > SMALL_STEPS) {
            reservation.becomeLarge();
        }
    }

    /** Looking at the socket costs a system call, so a request that ends within 200 ms never looks. */
    void lookForClient() {
        long now = System.nanoTime();
        if (now - lastLook >= NANOS_BETWEEN_LOOKS) {
            lastLook = now;
            abandoned = clientHasLeft.getAsBoolean();
            failIfAbandoned();
        }
    }

    @Override
    public void needProxies(long count) {
        if (count > proxies) {
            if (count > limits.maxProxies()) {
                throw new LimitExceededException(
                        Limit.MAX_PROXIES,
                        "The arrangement needs more than " + limits.maxProxies() + " proxies. Allow a greater tolerance"
                                + " or voter distance.");
            }
            proxies = Math.min(limits.maxProxies(), count + count / 64);
            reserveEstimate();
        }
    }

    @Override
    public void needPieces(long count) {
        if (count > pieces) {
            pieces = count + count / 64;
            reserveEstimate();
        }
    }

    /** Announces this many more input numbers, and that the request's numbers may now have this many bits. */
    public void holdNumbers(long count, int bits) {
        numbers += count;
        bitLength = Math.max(bitLength, bits);
        reserveEstimate();
    }

    @Override
    public void hold(long bytes) {
        otherBytes += bytes;
        reserveEstimate();
    }

    /**
     * A number is held as read, sorted and on the lattice, with its sort key and two indices. A piece has two ends and a
     * cell. A proxy is held a few times over, and as an event of the construction. The
     * factors include the room that growing arrays leave.
     */
    private void reserveEstimate() {
        long word = WholeArray.bytesPerElement(bitLength);
        long needed = otherBytes + numbers * (4 * word + 20) + pieces * (4 * word + 8) + proxies * (4 * word + 64);
        reservation.cover(needed, needed + needed / 8);
    }

    /** Announces that the answer is long, and so may take more time to write than it took to find. */
    public void writeLongAnswer() {
        reservation.leaveSmallLane();
    }

    /** Announces that the answer goes straight to the client. One who reads slowly then keeps no processor. */
    public void sendAtClientsPace() {
        reservation.leaveLanes();
    }

    /** Throws if the client was seen to leave. A search hands back its best when it is stopped, whatever stopped it. */
    void failIfAbandoned() {
        if (abandoned) {
            throw UnavailableException.abandoned();
        }
    }

    @Override
    public void close() {
        reservation.close();
    }
}
