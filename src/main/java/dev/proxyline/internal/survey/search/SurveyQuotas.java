package dev.proxyline.internal.survey.search;

import dev.proxyline.internal.choice.SearchBudget;
import dev.proxyline.internal.choice.median.problem.Quotas;
import dev.proxyline.internal.choice.median.quota.QuotaSearch;
import dev.proxyline.internal.model.ListView;
import dev.proxyline.internal.survey.People;
import dev.proxyline.internal.survey.Survey;
import dev.proxyline.survey.Group;
import dev.proxyline.survey.Quota;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A survey's quotas by index, and which of them are in conflict when no committee meets them all. */
public final class SurveyQuotas {

    /** What one trial without some demands may take, beyond looking at each row. A trial that is not decided by then keeps them. */
    private static final long STEPS_OF_A_TRIAL = 500_000;

    /** All trials together may take as much as so many, which for an assembly's pool is about a third of a second. */
    private static final long FULL_TRIALS = 24;

    private final Survey survey;
    private final int seats;
    private final SearchBudget budget;
    private final List<Quotas.Quota> quotas = new ArrayList<>();

    /** For each group that has a quota, the index of each row's value if that has one. */
    private final int[][] valuesByGroup;

    /** Runs within a phase of the budget. */
    public SurveyQuotas(Survey survey, int seats, SearchBudget budget) {
        this.survey = survey;
        this.seats = seats;
        this.budget = budget;
        Map<String, Integer> groups = new HashMap<>();
        Map<@Nullable String, Integer> values = new HashMap<>();
        for (Quota quota : survey.statute().quotas()) {
            quotas.add(new Quotas.Quota(
                    groups.computeIfAbsent(quota.group(), name -> groups.size()),
                    values.computeIfAbsent(quota.value(), value -> values.size()),
                    quota.min(),
                    Math.min(quota.max(), Math.max(seats, quota.min()))));
        }
        budget.spend((long) groups.size() * survey.people().rows());
        budget.hold((200 + 40L * groups.size()) * survey.people().rows() * Integer.signum(groups.size()));
        valuesByGroup = new int[groups.size()][];
        for (Group group : survey.people().groups()) {
            Integer index = groups.get(group.name());
            if (index != null) {
                valuesByGroup[index] = group.values().stream()
                        .mapToInt(value -> values.getOrDefault(value, -1))
                        .toArray();
            }
        }
    }

    /** For sites that are these rows. */
    Quotas among(int[] rows) {
        return among(rows, quotas);
    }

    private Quotas among(int[] rows, List<Quotas.Quota> some) {
        budget.spend((long) rows.length * (1 + valuesByGroup.length) + 8L * some.size());
        int[][] values = Stream.of(valuesByGroup)
                .map(byRow -> IntStream.of(rows).map(row -> byRow[row]).toArray())
                .toArray(int[][]::new);
        return new Quotas(rows.length, values, some);
    }

    /** Some committee that meets them all, as indices into the possible proxies, if there is one. */
    public Optional<int[]> findCommittee() {
        return Optional.ofNullable(find(quotas, survey.people().possibleProxies(), true));
    }

    private int @Nullable [] find(List<Quotas.Quota> some, int[] rows, boolean withFixed) {
        BitSet fixed = withFixed ? Roster.fixedAmong(rows, survey.people()) : new BitSet();
        return new QuotaSearch(among(rows, some), fixed, seats, budget).find(new Random(seats));
    }

    /**
     * Demands that cannot all be met.
     *
     * @param quotas indices, ascending
     * @param fields {@code fixedRows} or {@code siteRows}, if the quotas could be met without
     */
    public record Conflict(List<Integer> quotas, List<String> fields) {}

    /**
     * For quotas that cannot be met. It leaves out runs of them, from long runs to single quotas, wherever the rest still fail.
     * This is a phase of its own. If it is cut short the conflict is still true, but may name more than it needs.
     */
    public Conflict conflict() {
        List<Integer> kept =
                new ArrayList<>(IntStream.range(0, quotas.size()).boxed().toList());
        People people = survey.people();
        List<String> fields = new ArrayList<>();
        if (!people.fixed().isEmpty()) {
            fields.add("fixedRows");
        }
        if (people.sites() != null) {
            fields.add("siteRows");
        }
        budget.tidyUp(FULL_TRIALS * stepsOfATrial(), () -> {
            int[] rows = people.possibleProxies();
            for (int run = Integer.highestOneBit(kept.size()); run > 0; run /= 2) {
                for (int end = kept.size(); end > 0; end -= run) {
                    List<Integer> rest = new ArrayList<>(kept);
                    rest.subList(Math.max(0, end - run), end).clear();
                    if (surelyFail(rest, rows, true)) {
                        kept.subList(Math.max(0, end - run), end).clear();
                    }
                }
            }
            if (fields.contains("fixedRows") && surelyFail(kept, rows, false)) {
                fields.remove("fixedRows");
            }
            if (fields.contains("siteRows") && surelyFail(kept, anyoneWhoCouldServe(), fields.contains("fixedRows"))) {
                fields.remove("siteRows");
            }
        });
        return new Conflict(List.copyOf(kept), List.copyOf(fields));
    }

    private long stepsOfATrial() {
        return STEPS_OF_A_TRIAL + 32L * survey.people().rows() * (1 + valuesByGroup.length);
    }

    private int[] anyoneWhoCouldServe() {
        People people = survey.people();
        Set<Integer> candidates = new HashSet<>(people.candidates());
        return IntStream.range(0, people.rows())
                .filter(row -> !candidates.contains(row) || people.isSite(row) || people.isFixed(row))
                .toArray();
    }

    private boolean surelyFail(List<Integer> some, int[] rows, boolean withFixed) {
        boolean[] fail = {false};
        budget.attempt(stepsOfATrial(), () -> fail[0] = find(ListView.map(some, quotas::get), rows, withFixed) == null);
        return fail[0];
    }
}
