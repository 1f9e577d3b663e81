package dev.proxyline.internal.model;

import dev.proxyline.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** A request that may be sound, but is past a stated limit. */
public final class LimitExceededException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final Limit limit;
    private final @Nullable String field;
    private final @Nullable String finding;

    public LimitExceededException(Limit limit, String message) {
        this(limit, message, null);
    }

    /** The {@code field} is as in {@link InvalidInputException}, or null when no single value is at fault. */
    public LimitExceededException(Limit limit, String message, @Nullable String field) {
        this(limit, message, field, null);
    }

    /** For a message that names a field; the {@link #finding} says the same without. */
    public LimitExceededException(Limit limit, String message, @Nullable String field, @Nullable String finding) {
        super(message);
        this.finding = finding;
        this.limit = limit;
        this.field = field;
    }

    public Limit limit() {
        return limit;
    }

    public @Nullable String field() {
        return field;
    }

    /** The cause in plain words that name no field or setting. */
    public String finding() {
        return finding == null ? String.valueOf(super.getMessage()) : finding;
    }

    @Override
    public String getMessage() {
        return super.getMessage() + " The setting is " + limit.setting() + ".";
    }
}
