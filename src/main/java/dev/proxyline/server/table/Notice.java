package dev.proxyline.server.table;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Something to tell the user about a file, beside a result or as a reason for a refusal.
 *
 * @param finding plain English that names no parameter, so that a page can show it beside its own controls
 * @param advice how a caller of the API settles it; may be empty
 * @param ways each of which would settle it, the likeliest first
 */
public record Notice(Cause cause, String finding, String advice, List<Way> ways) {

    /** A parameter, and all the values to add to it. There are none where only the user can know them. */
    public record Way(String parameter, List<String> values) {

        private static final int MOST_CHARACTERS = 3000;

        /** Keeps as many values as fit into an address. The next refusal offers the rest. */
        public Way {
            int[] room = {MOST_CHARACTERS};
            values = values.stream()
                    .takeWhile(value -> (room[0] -= value.length() + 20) >= 0)
                    .toList();
        }
    }

    /** Says that the file has no use for a parameter that was given. */
    public static Notice notApplicable(String parameter, String finding) {
        return Cause.NOT_APPLICABLE.notice(finding).about(parameter, "Leave out " + parameter + ".");
    }

    /** The same finding and values, with another parameter and advice than its cause usually has. */
    public Notice about(String otherParameter, String otherAdvice) {
        List<String> values = ways.isEmpty() ? List.of() : ways.get(0).values();
        return new Notice(cause, finding, otherAdvice, List.of(new Way(otherParameter, values)));
    }

    /** The same with one more way to settle it. */
    public Notice or(String otherParameter, List<String> values) {
        Stream<Way> more = Stream.concat(ways.stream(), Stream.of(new Way(otherParameter, values)));
        return new Notice(cause, finding, advice, more.toList());
    }

    public Notice advising(String more) {
        return new Notice(cause, finding, (advice + " " + more).strip(), ways);
    }

    public @Nullable String parameter() {
        return ways.isEmpty() ? null : ways.get(0).parameter();
    }

    /** The first value to try for the {@link #parameter}. */
    public @Nullable String value() {
        return ways.isEmpty() ? null : ways.get(0).values().stream().findFirst().orElse(null);
    }

    public String message() {
        return (finding + " " + advice).strip();
    }

    /** Ends the import at once. No {@code accept} gets past that, whatever the cause. */
    public TableException refusal() {
        return new TableException(List.of(this), List.of(), List.of());
    }
}
