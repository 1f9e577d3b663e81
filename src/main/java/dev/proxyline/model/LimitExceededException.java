package dev.proxyline.model;

import org.jspecify.annotations.Nullable;

/** A request that may be sound, but is past a stated limit. */
public final class LimitExceededException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final Limit limit;
    private final @Nullable String field;

    public LimitExceededException(Limit limit, String message) {
        this(limit, message, null);
    }

    /** The {@code field} is as in {@link InvalidInputException}, or null when no single value is at fault. */
    public LimitExceededException(Limit limit, String message, @Nullable String field) {
        super(message);
        this.limit = limit;
        this.field = field;
    }

    public Limit limit() {
        return limit;
    }

    public @Nullable String field() {
        return field;
    }

    @Override
    public String getMessage() {
        return super.getMessage() + " The setting is " + limit.setting() + ".";
    }
}
