package dev.proxyline.server.web.problem;

import java.net.URI;
import java.util.Locale;
import org.springframework.http.ProblemDetail;

/** The kinds of problem. Their URIs and statuses are part of the API. */
public enum ProblemType {
    MALFORMED_JSON(400, "The body is not JSON"),
    BAD_REQUEST(400, "The request is not valid HTTP"),
    ORIGIN_NOT_ALLOWED(403, "The cross-origin request is not allowed"),
    NOT_FOUND(404, "No such route"),
    METHOD_NOT_ALLOWED(405, "Wrong method"),
    NOT_ACCEPTABLE(406, "Only JSON is on offer"),
    UPLOAD_TIMEOUT(408, "The body took too long to arrive"),
    PRECONDITION_FAILED(412, "The file is not as the request supposes"),
    BODY_TOO_LARGE(413, "The body is too large"),
    UNSUPPORTED_MEDIA_TYPE(415, "Wrong content type or coding"),
    RANGE_NOT_SATISFIABLE(416, "The range is outside the file"),
    EXPECTATION_FAILED(417, "The expectation is unknown"),
    INVALID_VALUE(422, "A value is bad or missing"),
    LIMIT_EXCEEDED(422, "The request is past a limit"),
    UNSATISFIABLE_CONSTRAINTS(422, "Nothing satisfies the side constraints"),
    UNREADABLE_TABLE(422, "The table cannot be read as asked"),
    ABANDONED(499, "The client has left"),
    INTERNAL_ERROR(500, "The service is at fault"),
    NOT_IMPLEMENTED(501, "The service lacks this part of HTTP"),
    BUSY(503, "The service is busy"),
    OUT_OF_TIME(503, "The request ran out of time"),
    HTTP_VERSION_NOT_SUPPORTED(505, "Wrong version of HTTP");

    static final String URN = "urn:proxyline:problem:";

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
        return URN + this;
    }

    public ProblemDetail because(String detail) {
        ProblemDetail problem = ProblemDetail.forStatus(status);
        problem.setType(URI.create(uri()));
        problem.setTitle(title);
        problem.setDetail(detail);
        return problem;
    }

    /** The problem for an error of which only the status is known. */
    public static ProblemDetail forStatus(int status) {
        return switch (status) {
            case 404 ->
                NOT_FOUND.because(
                        "There is nothing at this path. /swagger-ui.html lists the routes, all under /api/v1.");
            case 405 -> METHOD_NOT_ALLOWED.because("This method is not supported. Use GET or POST.");
            case 406 -> NOT_ACCEPTABLE.because("Send the header Accept: application/json, or none.");
            case 408 ->
                UPLOAD_TIMEOUT.because(
                        "The body did not arrive in time. Send it again. The setting is proxyline.limits.transfer-timeout.");
            case 412 -> PRECONDITION_FAILED.because("Ask again without If-Match and If-Unmodified-Since.");
            case 415 -> UNSUPPORTED_MEDIA_TYPE.because("Send the header Content-Type: application/json.");
            case 416 -> RANGE_NOT_SATISFIABLE.because("Ask again without Range; Content-Range gives the file's size.");
            case 417 -> EXPECTATION_FAILED.because("Send the header Expect: 100-continue, or none.");
            case 500 ->
                INTERNAL_ERROR.because(
                        "The service failed, or an answer did not pass its own check and was withheld. Please report the request.");
            case 501 -> NOT_IMPLEMENTED.because("Use GET or POST, and no Transfer-Encoding other than chunked.");
            case 503 -> BUSY.because("The service cannot take requests now. Try again shortly.");
            case 505 ->
                HTTP_VERSION_NOT_SUPPORTED.because("Use HTTP/1.1. HTTP/2 needs the setting server.http2.enabled.");
            default ->
                BAD_REQUEST.because(
                        "The request line, a header or a chunk is malformed or too long, or the body broke off. Percent-encode the URL.");
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
