package dev.proxyline.model;

/** A value that the problem does not allow. The message tells its author how to mend it. */
public final class InvalidInputException extends IllegalArgumentException {

    private static final long serialVersionUID = 1L;

    private final String field;

    /** The {@code field} is named as users know it, with slashes for parts: {@code voterWeights/3}. */
    public InvalidInputException(String field, String message) {
        super(message);
        this.field = field;
    }

    public String field() {
        return field;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
