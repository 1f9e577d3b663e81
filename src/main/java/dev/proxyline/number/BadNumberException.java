package dev.proxyline.number;

/** Text that is not exactly one number, or a number past a limit. The message is written for whoever typed it. */
public final class BadNumberException extends IllegalArgumentException {

    private static final long serialVersionUID = 1L;

    /** What is wrong. */
    public enum Reason {
        MALFORMED,
        AMBIGUOUS,
        TOO_LONG,
        EXPONENT_TOO_LARGE,
        DENOMINATOR_TOO_LARGE
    }

    private final Reason reason;

    /** A refusal that names no field yet. */
    public BadNumberException(Reason reason, String message) {
        super(message);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }

    /** The same refusal, with a message that begins with where the number stood, such as {@code candidates/2}. */
    public BadNumberException at(String field) {
        return new BadNumberException(reason(), field + ": " + getMessage());
    }
}
