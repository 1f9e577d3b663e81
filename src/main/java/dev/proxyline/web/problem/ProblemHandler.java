package dev.proxyline.web.problem;

import dev.proxyline.web.problem.Problem.BadValue;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.tomcat.util.http.InvalidParameterException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.validation.FieldError;
import org.springframework.web.ErrorResponse;
import org.springframework.web.HttpRequestMethodNotSupportedException;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.MissingServletRequestParameterException;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;

/** Answers whatever goes wrong inside Spring MVC. Only what no client could have caused is a 500. */
@ControllerAdvice
final class ProblemHandler {

    private static final Logger LOG = LoggerFactory.getLogger(ProblemHandler.class);

    private final Problems problems;

    ProblemHandler(Problems problems) {
        this.problems = problems;
    }

    @ExceptionHandler
    void handle(Exception failure, HttpServletResponse response) throws IOException {
        if (response.isCommitted()) {
            // Part of an answer is out, so nearly always the client has gone. Its JSON stays unclosed.
            return;
        }
        Refusal own = Refusal.of(failure);
        response.resetBuffer();
        problems.send(own != null ? own : translate(failure, response), response);
    }

    private static Refusal translate(Exception failure, HttpServletResponse response) {
        if (failure instanceof MethodArgumentNotValidException invalid) {
            return Refusal.ofValues(invalid.getFieldErrors().stream()
                    .sorted(Comparator.comparing(FieldError::getField))
                    .map(error -> BadValue.of(
                            error.getField().replace('.', '/'), error.getField() + " " + error.getDefaultMessage()))
                    .toList());
        }
        if (failure instanceof MissingServletRequestParameterException missing) {
            String name = missing.getParameterName();
            return Refusal.ofValues(List.of(BadValue.of(name, "The query parameter " + name + " is required.")));
        }
        if (failure instanceof HttpMessageNotReadableException) {
            return new Refusal(
                    ProblemType.MALFORMED_JSON, "The body is not valid JSON at line 1, column 1. The body is empty.");
        }
        if (failure instanceof InvalidParameterException) {
            return new Refusal(
                    ProblemType.BAD_REQUEST,
                    "The query cannot be decoded. Percent-encode it as UTF-8, and write % itself as %25.");
        }
        if (failure instanceof HttpRequestMethodNotSupportedException wrong) {
            String allowed = String.join(", ", Objects.requireNonNullElse(wrong.getSupportedMethods(), new String[0]));
            response.setHeader(HttpHeaders.ALLOW, allowed);
            return new Refusal(ProblemType.METHOD_NOT_ALLOWED, "This route takes " + allowed + ".");
        }
        if (failure instanceof ErrorResponse known && known.getStatusCode().is4xxClientError()) {
            return forStatus(known.getStatusCode().value());
        }
        // Messages may quote the request, so only the type and the stack are logged.
        LOG.error(
                "Request failed with {}\n\tat {}",
                failure.getClass().getName(),
                Arrays.stream(failure.getStackTrace()).map(String::valueOf).collect(Collectors.joining("\n\tat ")));
        return forStatus(500);
    }

    /** The problem for an error of which only the status is known. */
    static Refusal forStatus(int status) {
        return switch (status) {
            case 404 ->
                new Refusal(
                        ProblemType.NOT_FOUND,
                        "There is nothing at this path. /swagger-ui.html lists the routes, all under /api/v1.");
            case 405 -> new Refusal(ProblemType.METHOD_NOT_ALLOWED, "This method is not supported. Use GET or POST.");
            case 406 -> new Refusal(ProblemType.NOT_ACCEPTABLE, "Send the header Accept: application/json, or none.");
            case 408 -> new Refusal(ProblemType.UPLOAD_TIMEOUT, "The body stopped arriving. Send it again.");
            case 415 ->
                new Refusal(ProblemType.UNSUPPORTED_MEDIA_TYPE, "Send the header Content-Type: application/json.");
            case 500 ->
                new Refusal(
                        ProblemType.INTERNAL_ERROR,
                        "The service failed, or an answer did not pass its own check and was withheld. Please report the request.");
            case 503 -> new Refusal(ProblemType.BUSY, "The service cannot take requests now. Try again shortly.");
            default ->
                new Refusal(
                        ProblemType.BAD_REQUEST,
                        "The request line or a header is malformed or too long. Percent-encode the URL.");
        };
    }
}
