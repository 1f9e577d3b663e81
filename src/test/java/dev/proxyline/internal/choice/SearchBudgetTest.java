package dev.proxyline.internal.choice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.anyLong;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.mock;

import dev.proxyline.model.Budget;
import dev.proxyline.model.SearchEnd;
import dev.proxyline.testing.Meter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SearchBudgetTest {

    private static final Duration LONG = Duration.ofDays(1);

    private static int work(Budget budget, int thousands) {
        for (int i = 0; i < thousands; i++) {
            budget.spend(1000);
        }
        return thousands;
    }

    @Test
    void theTimeLimitOnlyCutsImprovingShort() {
        SearchBudget budget = SearchBudget.forTime(Duration.ZERO, Budget.UNLIMITED);
        assertThat(budget.firstAnswer(() -> work(budget, 100))).isEqualTo(100);
        budget.refineFirstAnswer(() -> work(budget, 100));
        assertThat(budget.end()).isEqualTo(SearchEnd.FINISHED);
        budget.improve(() -> work(budget, 100));
        budget.improve(() -> work(budget, 100));
        assertThat(budget.end()).isEqualTo(SearchEnd.TIME_LIMIT);
        assertThat(budget.steps()).isBetween(200_000L, 203_000L);
    }

    @Test
    void tidyingUpOutlastsTheTimeLimitButNoRefusal() {
        for (SearchBudget budget : List.of(
                SearchBudget.forTime(Duration.ZERO, Budget.UNLIMITED), SearchBudget.forTime(LONG, new Meter(1000)))) {
            budget.improve(() -> work(budget, 100));
            SearchEnd end = budget.end();
            budget.tidyUp(20_000, () -> work(budget, 100));
            assertThat(budget.end()).isEqualTo(end);
            assertThat(budget.steps()).isEqualTo(end == SearchEnd.TIME_LIMIT ? 23_000 : 2000);
        }
    }

    @Test
    void theEffortIsCountedFromTheFirstAnswer() {
        SearchBudget budget = SearchBudget.forEffort(50_000, Budget.UNLIMITED);
        budget.firstAnswer(() -> work(budget, 100));
        budget.improve(() -> work(budget, 30));
        budget.improve(() -> work(budget, 30));
        assertThat(budget.end()).isEqualTo(SearchEnd.FIXED_EFFORT);
        assertThat(budget.steps()).isBetween(150_000L, 153_000L);
    }

    @Test
    void aBusyCallerIsOnlyAnsweredOnceTheAnswerIsSensible() {
        SearchBudget first = SearchBudget.forTime(LONG, Meter.busyAfter(5000));
        assertThatThrownBy(() -> first.firstAnswer(() -> work(first, 10))).hasMessage("busy");
        SearchBudget refining = SearchBudget.forTime(LONG, Meter.busyAfter(5000));
        assertThatThrownBy(() -> refining.refineFirstAnswer(() -> work(refining, 10)))
                .hasMessage("busy");
        SearchBudget improving = SearchBudget.forTime(LONG, Meter.busyAfter(5000));
        improving.improve(() -> work(improving.forChecking(), 10));
        assertThat(improving.end()).isEqualTo(SearchEnd.BUSY);
    }

    @Test
    void aFaultInTheCallersBudgetIsNoRefusal() {
        Budget faulty = mock(Budget.class);
        doThrow(new IllegalStateException("fault")).when(faulty).spend(anyLong());
        SearchBudget budget = SearchBudget.forTime(LONG, faulty);
        assertThatThrownBy(() -> budget.improve(() -> work(budget, 10))).hasMessage("fault");
    }

    @Test
    void aLimitThatWouldBeMetAgainCutsRefiningShort() {
        SearchBudget tired = SearchBudget.forTime(LONG, new Meter(5000));
        tired.refineFirstAnswer(() -> work(tired, 10));
        assertThat(tired.end()).isEqualTo(SearchEnd.WORK_LIMIT);
        SearchBudget late = SearchBudget.forTime(LONG, Budget.ofTime(Duration.ofNanos(1)));
        late.refineFirstAnswer(() -> work(late, 10));
        assertThat(late.end()).isEqualTo(SearchEnd.DEADLINE);
        assertThat(late.whyCutShort()).isInstanceOf(CancellationException.class);
    }

    @Test
    void attemptsNestAndFreeOnlyTheirOwnMemory() {
        long[] held = {0};
        SearchBudget budget = SearchBudget.forTime(LONG, new Meter() {
            @Override
            public void hold(long bytes) {
                held[0] += bytes;
            }
        });
        List<Boolean> ended = new ArrayList<>();
        ended.add(budget.attempt(50_000, () -> {
            budget.hold(100);
            Budget kept = budget.forKeeping();
            kept.hold(7);
            work(kept, 500);
            ended.add(budget.attempt(10_000, () -> work(budget, 20)));
            ended.add(budget.attempt(10_000, () -> work(budget, 5)));
            ended.add(budget.attempt(100_000, () -> work(budget, 90)));
        }));
        assertThat(ended).containsExactly(false, true, false);
        budget.hold(101);
        assertThat(held[0]).isEqualTo(108);
    }

    @Test
    void anIncumbentIsOptimalExactlyWhenItMeetsItsBound() {
        Incumbent<String, Integer> shortest = new Incumbent<>(String::length, Comparator.naturalOrder(), 0);
        assertThat(Stream.of("ccc", "dddd", "bb", "cc", "aa").map(shortest::offer))
                .containsExactly(true, false, true, false, true);
        shortest.raiseLowerBound(1);
        assertThat(shortest.isOptimal()).isFalse();
        shortest.raiseLowerBound(2);
        shortest.raiseLowerBound(1);
        assertThat(shortest.isOptimal()).isTrue();
        assertThatThrownBy(() -> shortest.offer("a")).isInstanceOf(IllegalStateException.class);
    }
}
