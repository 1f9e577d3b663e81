package dev.proxyline.server.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.proxyline.internal.line.search.FewestProxies;
import dev.proxyline.internal.model.Limit;
import dev.proxyline.internal.model.LimitExceededException;
import dev.proxyline.model.Candidates;
import dev.proxyline.model.Placement;
import dev.proxyline.model.Setup;
import dev.proxyline.model.TieBreak;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.server.service.UnavailableException.Reason;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.MapConfigurationPropertySource;

class JobTest {

    private static final long MB = 1 << 20;
    private static final Limits DEFAULTS = limits(Map.of());

    private static Limits limits(Map<String, String> settings) {
        return new Binder(new MapConfigurationPropertySource(settings)).bindOrCreate("limits", Limits.class);
    }

    private static Reason refusal(ThrowingCallable call) {
        return catchThrowableOfType(UnavailableException.class, call).reason();
    }

    @Test
    void smallRequestsPassWhileLargeOnesFillTheHeap() {
        Admission admission = new Admission(80 * MB, 4, Duration.ZERO);
        try (Job large = new Job(DEFAULTS, admission, 50 * MB)) {
            large.spend(1);
            assertThat(refusal(() -> new Job(DEFAULTS, admission, MB))).isEqualTo(Reason.BUSY);
            try (Job small = new Job(DEFAULTS, admission, 2000)) {
                small.hold(MB);
                assertThat(refusal(() -> small.hold(5 * MB))).isEqualTo(Reason.BUSY);
            }
        }
        assertThat(admission.reservedBytes()).isZero();
    }

    @Test
    void smallRequestsDoNotKeepOutTheLargestOne() {
        Admission admission = new Admission(80 * MB, 4, Duration.ZERO);
        Job small = new Job(DEFAULTS, admission, 2000);
        try (small;
                Job large = new Job(DEFAULTS, admission, 50 * MB)) {
            large.spend(1);
            assertThat(admission.reservedBytes()).isGreaterThan(70 * MB);
        }
        assertThat(admission.reservedBytes()).isZero();
    }

    @Test
    void aSmallBodyThatMeansMuchWorkQueuesWithTheLargeOnes() {
        Admission admission = new Admission(800 * MB, 1, Duration.ZERO);
        Job large = new Job(DEFAULTS, admission, MB);
        Job small = new Job(DEFAULTS, admission, 100);
        assertThat(refusal(() -> small.spend(10_000_000))).isEqualTo(Reason.BUSY);
        large.close();
        small.spend(10_000_000);
        assertThat(refusal(() -> new Job(DEFAULTS, admission, MB))).isEqualTo(Reason.BUSY);
    }

    @Test
    void aWaitingRequestGetsInWhenAnotherEnds() throws Exception {
        Admission admission = new Admission(800 * MB, 1, Duration.ofMinutes(1));
        Job first = new Job(DEFAULTS, admission, MB);
        FutureTask<Job> second = startAndLetWait(() -> new Job(DEFAULTS, admission, MB));
        assertThat(second).isNotDone();
        first.close();
        second.get().close();
        assertThat(admission.reservedBytes()).isZero();
    }

    private static <T> FutureTask<T> startAndLetWait(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        Thread thread = new Thread(task);
        thread.start();
        while (thread.isAlive() && thread.getState() != Thread.State.TIMED_WAITING) {
            Thread.onSpinWait();
        }
        return task;
    }

    @Test
    void anyNumberMayWaitAndNoneThatHasStartedIsRefused() throws Exception {
        Admission admission = new Admission(800 * MB, 1, Duration.ofMinutes(1));
        Job first = new Job(DEFAULTS, admission, MB);
        List<FutureTask<Boolean>> waiting = Stream.generate(() -> startAndLetWait(() -> {
                    try (Job job = new Job(DEFAULTS, admission, 100_000)) {
                        job.spend(10_000_000);
                        return true;
                    }
                }))
                .limit(40)
                .toList();
        // Two have started, and the others wait at the door without any memory. A small request passes them all.
        assertThat(admission.reservedBytes()).isEqualTo(12 * (MB + 2 * 100_000));
        new Job(DEFAULTS, admission, 100).close();
        first.close();
        for (FutureTask<Boolean> task : waiting) {
            assertThat(task.get()).isTrue();
        }
        assertThat(admission.reservedBytes()).isZero();
    }

    @Test
    void aLongAnswerMakesWayForSmallRequests() {
        Admission admission = new Admission(800 * MB, 1, Duration.ZERO);
        List<Job> running = Stream.generate(() -> new Job(DEFAULTS, admission, 100))
                .limit(8)
                .toList();
        assertThat(refusal(() -> new Job(DEFAULTS, admission, 100))).isEqualTo(Reason.BUSY);
        running.get(0).writeLongAnswer();
        new Job(DEFAULTS, admission, 100).close();
    }

    @Test
    void anErrorAtTheDoorLeaksNothing() {
        Admission admission = new Admission(800 * MB, 1, Duration.ofMinutes(1));
        Job first = new Job(DEFAULTS, admission, MB);
        BooleanSupplier failJustAsItGetsIn = () -> {
            first.close();
            throw new StackOverflowError();
        };
        catchThrowableOfType(StackOverflowError.class, () -> new Job(DEFAULTS, admission, MB, failJustAsItGetsIn));
        assertThat(admission.reservedBytes()).isZero();
        assertThat(admission.freeProcessors()).isOne();
    }

    @Test
    void workStopsWhenTheClientHasLeft() {
        Admission admission = new Admission(80 * MB, 1, Duration.ZERO);
        try (Job job = new Job(limits(Map.of("limits.max-work", "1000000000000000")), admission, MB, () -> true)) {
            assertThat(refusal(() -> {
                        while (true) {
                            job.spend(1);
                        }
                    }))
                    .isEqualTo(Reason.ABANDONED);
        }
        assertThat(admission.reservedBytes()).isZero();
    }

    @Test
    void soDoesWaitingForRoom() {
        Admission admission = new Admission(800 * MB, 1, Duration.ofMinutes(1));
        Job first = new Job(DEFAULTS, admission, MB);
        assertThat(refusal(() -> new Job(DEFAULTS, admission, MB, () -> true))).isEqualTo(Reason.ABANDONED);
        first.close();
        assertThat(admission.reservedBytes()).isZero();
    }

    @Test
    void aSlowLookForTheClientHoldsUpNoOtherRequest() {
        Admission admission = new Admission(800 * MB, 1, Duration.ofMinutes(1));
        Job first = new Job(DEFAULTS, admission, MB);
        BooleanSupplier lookWhileAnotherGetsIn = () -> {
            assertThat(CompletableFuture.runAsync(() -> new Job(DEFAULTS, admission, 100).close()))
                    .succeedsWithin(Duration.ofSeconds(30));
            return true;
        };
        assertThat(refusal(() -> new Job(DEFAULTS, admission, MB, lookWhileAnotherGetsIn)))
                .isEqualTo(Reason.ABANDONED);
        first.close();
    }

    @Test
    void aJobThatIsSendingNeverTakesAProcessor() {
        Admission admission = new Admission(800 * MB, 1, Duration.ZERO);
        try (Job small = new Job(DEFAULTS, admission, 100)) {
            small.sendAtClientsPace();
            small.spend(10_000_000);
            small.hold(100 * MB);
            assertThat(admission.freeProcessors()).isOne();
        }
    }

    @Test
    void closingTwiceFreesOneProcessor() {
        Admission admission = new Admission(800 * MB, 1, Duration.ZERO);
        Job first = new Job(DEFAULTS, admission, MB);

        first.close();
        first.close();
        new Job(DEFAULTS, admission, MB).spend(1);
        assertThat(refusal(() -> new Job(DEFAULTS, admission, MB))).isEqualTo(Reason.BUSY);
    }

    @Test
    void wideNumbersThatCouldNeverFitAreALimitNotABusyService() {
        Job job = new Job(DEFAULTS, new Admission(80 * MB, 1, Duration.ZERO), 100);
        job.holdNumbers(500_000, 30);
        assertThat(catchThrowableOfType(LimitExceededException.class, () -> job.holdNumbers(0, 1000))
                        .limit())
                .isEqualTo(Limit.MAX_HEAP_PERCENT);
        assertThat(catchThrowableOfType(LimitExceededException.class, () -> job.hold(1000 * MB)))
                .hasMessageContaining("pairs of a voter and someone who may be chosen");
    }

    @ParameterizedTest
    @EnumSource
    void theDeadlineStopsASolverWithoutAnOutcome(Placement placement) {
        Job job = new Job(limits(Map.of("limits.deadline", "-1ms")), new Admission(80 * MB, 1, Duration.ZERO), 0);
        Setup setup = Setup.of(Candidates.of(RationalList.parse("0 1 2")), placement, TieBreak.LEFT);
        assertThat(refusal(() -> FewestProxies.solve(setup, Rational.ZERO, job)))
                .isEqualTo(Reason.OUT_OF_TIME);
    }
}
