package dev.proxyline.server.web.problem;

import jakarta.servlet.http.HttpServletResponse;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.tomcat.util.http.InvalidParameterException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.HttpRequestMethodNotSupportedException;
import org.springframework.web.bind.MissingServletRequestParameterException;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;

/** Answers what Spring MVC and Tomcat refuse. Only what no client could have caused is a 500. */
@ControllerAdvice
final class HttpHandlers {

    private static final Logger LOG = LoggerFactory.getLogger(HttpHandlers.class);

    private final Problems problems;

    HttpHandlers(Problems problems) {
        this.problems = problems;
    }

    @ExceptionHandler
    void missing(MissingServletRequestParameterException missing, HttpServletResponse response) {
        String name = missing.getParameterName();
        BadValue value = BadValue.of(name, "The query parameter " + name + " is required.", "This is required.");
        problems.send(ProblemException.of(List.of(value)).problem(), response);
    }

    @ExceptionHandler(HttpMessageNotReadableException.class)
    void noBody(HttpServletResponse response) {
        String detail = "The body is not valid JSON at line 1, column 1. The body is empty.";
        problems.send(ProblemType.MALFORMED_JSON.because(detail), response);
    }

    @ExceptionHandler(InvalidParameterException.class)
    void badQuery(HttpServletResponse response) {
        String detail = "The query cannot be decoded. Percent-encode it as UTF-8, and write % itself as %25.";
        problems.send(ProblemType.BAD_REQUEST.because(detail), response);
    }

    @ExceptionHandler
    void wrongMethod(HttpRequestMethodNotSupportedException wrong, HttpServletResponse response) {
        String allowed = String.join(", ", wrong.getHeaders().getValuesAsList(HttpHeaders.ALLOW));
        response.setHeader(HttpHeaders.ALLOW, allowed);
        problems.send(ProblemType.METHOD_NOT_ALLOWED.because("This route takes " + allowed + "."), response);
    }

    @ExceptionHandler
    void anyOther(Exception failure, HttpServletResponse response) {
        if (failure instanceof ErrorResponse known && known.getStatusCode().is4xxClientError()) {
            problems.send(ProblemType.forStatus(known.getStatusCode().value()), response);
        } else if (!response.isCommitted()) {
            // Messages may quote the request, so only the type and the stack are logged.
            LOG.error(
                    "Request failed with {}\n\tat {}",
                    failure.getClass().getName(),
                    Arrays.stream(failure.getStackTrace()).map(String::valueOf).collect(Collectors.joining("\n\tat ")));
            problems.send(ProblemType.forStatus(500), response);
        }
    }
}
