package dev.proxyline.server.table;

import dev.proxyline.server.table.Cause.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** What one import has found so far. Here the {@link Outcome} of each cause takes effect. */
public final class Findings {

    /** A refusal lists no more than this, to stay a small document. */
    private static final int MOST_REASONS = 12;

    private static final int MOST_OF_A_KIND = 4;

    private final Set<Cause> accepted;
    private final List<Notice> found = new ArrayList<>();

    public Findings(Set<Cause> accepted) {
        this.accepted = accepted;
    }

    /** Notes a finding, and lets the import go on, so that one refusal can list all that is wrong. */
    public void add(Notice notice) {
        boolean isNew = !found.contains(notice)
                && found.stream()
                                .filter(other -> other.cause() == notice.cause())
                                .count()
                        < MOST_OF_A_KIND;
        if (isNew && !accepts(notice.cause())) {
            found.add(notice);
        }
    }

    /** Whether there is no need to look for this cause any more: it has been found, or is accepted. */
    public boolean isSettled(Cause cause) {
        return accepts(cause) || found.stream().anyMatch(notice -> notice.cause() == cause);
    }

    public boolean accepts(Cause cause) {
        return accepted.contains(cause);
    }

    /** All of them, for a preview, which nothing but an unreadable file stops. */
    public List<Notice> all() {
        return List.copyOf(found);
    }

    /** Keeps only these, to forget the findings on a sheet that was tried and passed over. */
    public void resetTo(List<Notice> earlier) {
        found.retainAll(earlier);
    }

    /** The notices that go with a result. If there is a doubt or a fault, there is no result, and this throws. */
    public List<Notice> notices() {
        List<Notice> reasons = reasons();
        if (!reasons.isEmpty()) {
            throw new TableException(reasons, List.of(), List.of());
        }
        return all();
    }

    /** The doubts and faults so far. Each doubt says how to accept it. */
    public List<Notice> reasons() {
        return found.stream()
                .filter(notice -> notice.cause().outcome() != Outcome.NOTICE)
                .limit(MOST_REASONS)
                .map(notice -> notice.cause().outcome() == Outcome.DOUBT ? acceptable(notice) : notice)
                .toList();
    }

    private static Notice acceptable(Notice doubt) {
        return doubt.or("accept", List.of(doubt.cause().toString()))
                .advising("If it is meant as it stands, add accept=" + doubt.cause() + ".");
    }
}
