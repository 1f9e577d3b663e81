package dev.proxyline.server.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something to tell the user about a file, beside a result or as the reason for a refusal.
 *
 * @param finding plain English that names no parameter, so that a page can show it beside its own controls
 * @param advice how a caller of the API settles it; may be empty
 * @param parameter the one of the {@link ImportOptions} that is wrong, or that would settle the matter
 * @param value what to give that parameter, if that is known
 */
public record Notice(
        Cause cause,
        String finding,
        String advice,
        @Nullable String parameter,
        @Nullable String value) {

    /** Says that the file has no use for a parameter that was given. */
    public static Notice notApplicable(String parameter, String finding) {
        return Cause.NOT_APPLICABLE.notice(finding).about(parameter, "Leave out " + parameter + ".");
    }

    /** The same finding, with another parameter and advice than its cause usually has. */
    public Notice about(@Nullable String otherParameter, String otherAdvice) {
        return new Notice(cause, finding, otherAdvice, otherParameter, value);
    }

    public String message() {
        return advice.isEmpty() ? finding : finding + " " + advice.strip();
    }

    public TableException refusal() {
        return new TableException(this, List.of(), List.of());
    }
}
