package dev.proxyline.server.web.problem;

import java.util.List;
import org.springframework.http.ProblemDetail;

/** A refusal by the web layer itself, which carries its finished problem document. */
public final class ProblemException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final ProblemDetail problem;

    public ProblemException(ProblemType type, String detail) {
        super(detail);
        problem = type.because(detail);
    }

    /** One or more bad values. */
    public static ProblemException of(List<BadValue> values) {
        BadValue first = values.get(0);
        ProblemException refusal = new ProblemException(
                ProblemType.INVALID_VALUE,
                (first.pointer().isEmpty() ? "" : first.pointer() + ": ")
                        + first.detail()
                        + (values.size() > 1 ? " See errors for " + (values.size() - 1) + " more." : ""));
        refusal.problem.setProperty("errors", List.copyOf(values));
        return refusal;
    }

    /** A body past the limit of this name; {@code what} is "The body", or says more. */
    public static ProblemException tooLarge(String what, long maxBytes, String limit) {
        String setting = "proxyline.limits." + limit;
        ProblemException refusal = new ProblemException(
                ProblemType.BODY_TOO_LARGE,
                what + " has more than " + maxBytes + " bytes. The setting is " + setting + ".");
        refusal.problem.setProperty("limit", limit);
        refusal.problem.setProperty("setting", setting);
        return refusal;
    }

    public ProblemDetail problem() {
        return problem;
    }
}
