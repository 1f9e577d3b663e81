package dev.proxyline.server.web.response;

import dev.proxyline.internal.model.Limit;
import dev.proxyline.internal.number.Excerpt;
import dev.proxyline.internal.number.Quotient;
import dev.proxyline.model.Arrangement;
import dev.proxyline.model.Candidates;
import dev.proxyline.model.Delegates;
import dev.proxyline.model.SearchEnd;
import dev.proxyline.number.Rational;
import dev.proxyline.number.SmallFractions;
import dev.proxyline.number.Whole;
import dev.proxyline.plane.PlaneCandidates;
import dev.proxyline.server.service.PlaneService;
import dev.proxyline.server.web.request.GivenTolerance;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Remarks on what was done with a request. None says that the result may be wrong: such a request is refused. An answer lists them twice,
 * in the same order: as sentences, and taken apart for frontends.
 */
record Notices(List<String> texts, List<NoticeDetail> details) {
    static final Notices NONE = new Notices(List.of(), List.of());

    /** The description of every answer's {@code noticeDetails}. */
    static final String DETAILS =
            "Wherever there are `notices`: the same ones in the same order, taken apart for a frontend.";

    /** A double that is printed in full is off by less than one part in this many. */
    private static final Whole PRECISION = Whole.of(100_000_000_000_000L);

    static Notices of(String text, NoticeDetail detail) {
        return new Notices(List.of(text), List.of(detail));
    }

    static Notices of(Arrangement arrangement) {
        return ofMerged(arrangement.setup().candidates()).and(ofTies(arrangement.dependsOnTies()));
    }

    static Notices ofMerged(Candidates candidates) {
        return candidates.mergedCount() == 0
                ? NONE
                : ofMerged(
                        candidates.mergedCount(),
                        IntStream.range(0, candidates.size())
                                .filter(index -> candidates.inputIndices(index).size() > 1)
                                .count());
    }

    /** What every answer in the plane remarks on, whatever the question. */
    static Notices of(PlaneService.Answer<?> answer) {
        PlaneCandidates candidates = answer.candidates();
        return candidates.mergedCount() == 0 ? NONE : ofMerged(candidates.mergedCount(), candidates.sharedPointCount());
    }

    /** Counts every candidate who shares a position, the first one there too. */
    private static Notices ofMerged(int repeats, long shared) {
        String text = (repeats + shared) + " candidates share "
                + (shared == 1 ? "a position, and count as one." : shared + " positions, and count as one at each.");
        return of(text, new NoticeDetail("merged-candidates", text, null, null));
    }

    static Notices ofTies(boolean tieDecides) {
        if (!tieDecides) {
            return NONE;
        }
        String halfway = "A proxy stands exactly halfway between two candidates, so ";
        return of(
                halfway + "tieBreak decides its favourite. Solving with a margin of 0 rules that out.",
                new NoticeDetail("tie-decides", halfway + "the rule for ties decides its favourite.", "margin", "0"));
    }

    static Notices ofVoters(@Nullable List<?> given) {
        String finding = "The list of real voters is empty, so the answer is about all possible voters, spread evenly.";
        return given != null && given.isEmpty()
                ? of(
                        finding + " To count real ones, list them in voters.",
                        new NoticeDetail("no-voters", finding, "voters", null))
                : NONE;
    }

    static Notices ofArea(boolean hasArea) {
        String finding = "The candidates all lie on one line, so only the listed voters were counted. The figures about"
                + " all possible voters are left out, as those fill no area.";
        return hasArea
                ? NONE
                : of(
                        finding + " To have them, give a voterRegion.",
                        new NoticeDetail("no-area", finding, "voterRegion", null));
    }

    /** What both routes for the least let-down remark on. */
    static Notices of(Delegates<?> committee, int seats) {
        int filled = committee.positions().size();
        if (filled == seats) {
            return of(committee.end());
        }
        String finding =
                "Only " + filled + " of the " + seats + " seats " + (filled == 1 ? "is" : "are") + " filled, as "
                        + (committee.optimal()
                                ? "more proxies would let down no less."
                                : "the search found no more proxies that let down less.");
        return of(committee.end())
                .and(of(
                        finding + " /survey/choose fills them all.",
                        new NoticeDetail("empty-seats", finding, null, null)));
    }

    /** Says what cut a search short, and whether asking again may help. */
    static Notices of(SearchEnd end) {
        String same = "Asking again will not help.";
        return switch (end) {
            case FINISHED -> NONE;
            case FIXED_EFFORT ->
                cutShort(
                        "effort",
                        "it had done its usual amount of work",
                        "Asking again gives the same answer, unless you allow it more time.",
                        true);
            case TIME_LIMIT ->
                cutShort(
                        "time-limit",
                        "the time that you allowed was up",
                        "Asking again with more time may help.",
                        true);
            case DEADLINE ->
                cutShort(
                        "deadline",
                        "it reached the service's deadline",
                        "Asking again is unlikely to help.",
                        "proxyline.limits.deadline");
            case WORK_LIMIT ->
                cutShort("work", "it reached the service's limit on work", same, Limit.MAX_WORK.setting());
            case MEMORY_LIMIT ->
                cutShort("memory", "it reached the service's limit on memory", same, Limit.MAX_HEAP_PERCENT.setting());
            case BUSY, INTERRUPTED ->
                cutShort("busy", "the service was busy with other requests", "Asking again shortly may help.", false);
        };
    }

    /** For a limit of the service, which only its operator can raise. */
    private static Notices cutShort(String cause, String because, String advice, String setting) {
        return cutShort(cause, because + ", which is the setting " + setting, advice, false);
    }

    private static Notices cutShort(String cause, String because, String advice, boolean moreTimeHelps) {
        String finding = "The search was cut short because " + because
                + ". The answer is the best that it had found, and is checked. " + advice;
        return of(
                finding + (moreTimeHelps ? " The field for that is timeLimitMillis." : ""),
                new NoticeDetail("cut-short-" + cause, finding, moreTimeHelps ? "timeLimitMillis" : null, null));
    }

    static Notices of(GivenTolerance given) {
        return given.theta() == null ? of("tolerance", given.tolerance()) : of("theta", given.theta());
    }

    /** Says that a number which is nearly a small fraction was taken as written, as a string always is. */
    static Notices of(String field, @Nullable Rational given) {
        if (given == null || given.denominator().bitLength() < 32) {
            return NONE;
        }
        return IntStream.rangeClosed(1, SmallFractions.GREATEST_DENOMINATOR)
                .mapToObj(parts -> new Quotient(given.roundTimes(Whole.of(parts)), Whole.of(parts)))
                .filter(simple -> isNearly(given, simple))
                .findFirst()
                .map(simple -> nearlyAFraction(field, given, simple.reduce()))
                .orElse(NONE);
    }

    private static Notices nearlyAFraction(String field, Rational given, Rational simple) {
        String finding =
                Excerpt.shorten(given.toDecimalOrFraction()) + " was taken exactly, and is not " + simple + ".";
        return of(
                field + " " + finding + " For that, send the string \"" + simple + "\".",
                new NoticeDetail("nearly-a-fraction", finding, field, simple.toString()));
    }

    Notices and(Notices more) {
        return new Notices(
                Stream.concat(texts.stream(), more.texts.stream()).toList(),
                Stream.concat(details.stream(), more.details.stream()).toList());
    }

    private static boolean isNearly(Rational given, Quotient simple) {
        Whole crossed = simple.numerator().times(given.denominator());
        return crossed.minus(given.numerator().times(simple.denominator()))
                .abs()
                .times(PRECISION)
                .isBelow(crossed);
    }
}
