package dev.proxyline.web.problem;

/** A refusal that belongs to HTTP itself, and needs no more than its type and a sentence. */
public final class ProblemException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final ProblemType type;

    public ProblemException(ProblemType type, String detail) {
        super(detail);
        this.type = type;
    }

    ProblemType type() {
        return type;
    }
}
