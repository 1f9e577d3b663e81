package dev.proxyline.internal.line.verify;

import dev.proxyline.model.Budget;
import dev.proxyline.model.Candidate;
import dev.proxyline.model.Candidates;
import dev.proxyline.model.Setup;
import dev.proxyline.model.TieBreak;
import dev.proxyline.model.Ties;
import dev.proxyline.number.Rational;
import dev.proxyline.number.Whole;
import dev.proxyline.verify.Violation;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** Counts and measures the stretches of voters who are let down, and keeps the worst few. */
final class ViolationCollector {

    /** Those of one proxy's voters who have one run. */
    private record VoterGroup(Constituency voters, int run, Whole from, Whole gap) {}

    private static final Comparator<VoterGroup> WORST_FIRST =
            Comparator.comparing(VoterGroup::gap).reversed().thenComparing(VoterGroup::from);

    private final Setup setup;
    private final Preferences preferences;
    private final int most;
    private final Budget budget;
    private final PriorityQueue<VoterGroup> worst = new PriorityQueue<>(WORST_FIRST.reversed());
    private int count;
    private Whole length = Whole.ZERO;

    ViolationCollector(Setup setup, Preferences preferences, int most, Budget budget) {
        this.setup = setup;
        this.preferences = preferences;
        this.most = most;
        this.budget = budget;
    }

    /** Takes in the voters of a proxy who lets some down. Those who are content, if any, are one stretch among them. */
    void collect(Constituency voters) {
        int firstContent = Math.max(voters.firstRun(), preferences.firstClose(voters.lastOfProxy()));
        int lastContent = Math.min(voters.lastRun(), preferences.lastClose(voters.firstOfProxy()));
        count += voters.lastRun() - voters.firstRun() + 1;
        length = length.plus(voters.to()).minus(voters.from());
        if (firstContent <= lastContent) {
            count -= lastContent - firstContent + 1;
            length = length.minus(voters.end(preferences, lastContent)).plus(voters.start(preferences, firstContent));
        }
        int left = voters.firstRun();
        while (left <= voters.lastRun() && keep(voters, left)) {
            left++;
        }
        int right = voters.lastRun();
        while (right > left && keep(voters, right)) {
            right--;
        }
    }

    /** Returns whether these voters are let down, and among the worst so far. */
    private boolean keep(Constituency voters, int run) {
        VoterGroup stretch = new VoterGroup(voters, run, voters.start(preferences, run), voters.gap(preferences, run));
        if (!preferences.isTooLarge(stretch.gap())) {
            return false;
        }
        worst.add(stretch);
        return worst.size() <= most || !worst.remove().equals(stretch);
    }

    int count() {
        return count;
    }

    /** Their share of the span. */
    Rational share() {
        return Rational.of(length, preferences.lastVoter().minus(preferences.firstVoter()));
    }

    List<Violation> worstFirst() {
        return worst.stream().sorted(WORST_FIRST).map(this::describe).toList();
    }

    private Violation describe(VoterGroup stretch) {
        budget.spend(preferences.point(Rational.ONE).bitLength());
        Constituency voters = stretch.voters();
        Rational from = preferences.position(stretch.from());
        Rational to = preferences.position(voters.end(preferences, stretch.run()));
        Rational voter = from.shortDecimalBelow(to);
        Rational proxy = preferences.position(voters.proxy());
        boolean leftEnd = preferences.gap(stretch.run(), voters.firstOfProxy()).equals(stretch.gap());
        Candidates candidates = setup.candidates();
        return new Violation(
                voter,
                from,
                to,
                setup.favoriteAt(voter),
                proxy,
                favoriteAtEnd(proxy, leftEnd),
                Rational.of(stretch.gap(), candidates.positions().denominator()),
                candidates.run(stretch.run(), setup.topK()),
                candidates.run(leftEnd ? voters.firstOfProxy() : voters.lastOfProxy(), setup.topK()));
    }

    /** The favourite at one end of a proxy's margin. */
    private Candidate favoriteAtEnd(Rational proxy, boolean left) {
        Rational margin = setup.margin();
        if (margin == null) {
            return setup.favoriteAt(proxy);
        }
        Ties outward = Ties.always(left ? TieBreak.LEFT : TieBreak.RIGHT);
        return setup.candidates()
                .nearest(left ? proxy.minus(margin) : proxy.plus(margin), 1, outward)
                .get(0);
    }
}
