package dev.proxyline.web.problem;

import java.util.Locale;

/** The kinds of problem. Their URIs and statuses are part of the API. */
public enum ProblemType {
    MALFORMED_JSON(400, "The body is not JSON"),
    BAD_REQUEST(400, "The request is not valid HTTP"),
    ORIGIN_NOT_ALLOWED(403, "The cross-origin request is not allowed"),
    NOT_FOUND(404, "No such route"),
    METHOD_NOT_ALLOWED(405, "Wrong method"),
    NOT_ACCEPTABLE(406, "Only JSON is on offer"),
    UPLOAD_TIMEOUT(408, "The body took too long to arrive"),
    BODY_TOO_LARGE(413, "The body is too large"),
    UNSUPPORTED_MEDIA_TYPE(415, "Wrong content type"),
    INVALID_VALUE(422, "A value is bad or missing"),
    LIMIT_EXCEEDED(422, "The request is past a limit"),
    UNSATISFIABLE_CONSTRAINTS(422, "Nothing satisfies the side constraints"),
    UNREADABLE_TABLE(422, "The table cannot be read as asked"),
    INTERNAL_ERROR(500, "The service is at fault"),
    BUSY(503, "The service is busy"),
    OUT_OF_TIME(503, "The request ran out of time");

    private final int status;
    private final String title;

    ProblemType(int status, String title) {
        this.status = status;
        this.title = title;
    }

    public int status() {
        return status;
    }

    public String title() {
        return title;
    }

    public String uri() {
        return "urn:proxyline:problem:" + this;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
