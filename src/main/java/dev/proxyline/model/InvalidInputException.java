package dev.proxyline.model;

import org.jspecify.annotations.Nullable;

/** A value that the problem does not allow. The message tells its author how to mend it. */
public final class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final String field;
    private final @Nullable String finding;
    private final @Nullable String code;

    /** For a message that names no field, and so is its own {@link #finding}. */
    public InvalidInputException(String field, String message) {
        this(field, message, null, null);
    }

    /** For a message that names a field; the {@link #finding} says the same without. */
    public InvalidInputException(String field, String message, String finding) {
        this(field, message, finding, null);
    }

    /** For a cause that callers branch on, by its {@link #code}. */
    public InvalidInputException(String field, String message, @Nullable String finding, @Nullable String code) {
        super(message);
        this.field = field;
        this.finding = finding;
        this.code = code;
    }

    /** The value at fault, named as users know it, with slashes for parts: {@code voterWeights/3} for the fourth weight. */
    public String field() {
        return field;
    }

    /** The cause in plain words that name no field, for a form to show beside its own control. */
    public String finding() {
        return finding == null ? getMessage() : finding;
    }

    /** A stable word for the cause, such as {@code collinear}; null for most causes. */
    public @Nullable String code() {
        return code;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
