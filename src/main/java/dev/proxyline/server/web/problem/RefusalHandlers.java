package dev.proxyline.server.web.problem;

import dev.proxyline.core.UnsatisfiableException;
import dev.proxyline.internal.model.LimitExceededException;
import dev.proxyline.internal.model.ListView;
import dev.proxyline.internal.number.Excerpt;
import dev.proxyline.model.InvalidInputException;
import dev.proxyline.server.service.UnavailableException;
import dev.proxyline.server.table.Notice;
import dev.proxyline.server.table.TableException;
import dev.proxyline.server.web.response.ImportCause;
import dev.proxyline.server.web.response.ImportResult;
import dev.proxyline.server.web.response.Quantity;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.List;
import org.springframework.core.annotation.Order;
import org.springframework.http.ProblemDetail;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;

/** Answers the project's own exceptions. It is asked before {@link HttpHandlers}, which takes all the rest. */
@ControllerAdvice
@Order(0)
final class RefusalHandlers {

    private static final int MAX_LISTED_CHARACTERS = 6000;

    private final Problems problems;

    RefusalHandlers(Problems problems) {
        this.problems = problems;
    }

    @ExceptionHandler
    void refused(ProblemException refusal, HttpServletResponse response) {
        problems.send(refusal.problem(), response);
    }

    @ExceptionHandler
    void invalid(InvalidInputException invalid, HttpServletResponse response) {
        refused(ProblemException.of(List.of(BadValue.of(invalid))), response);
    }

    @ExceptionHandler
    void pastALimit(LimitExceededException exceeded, HttpServletResponse response) {
        ProblemDetail problem = ProblemType.LIMIT_EXCEEDED.because(exceeded.getMessage());
        String field = exceeded.field();
        if (field != null) {
            problem.setProperty("errors", List.of(BadValue.of(field, exceeded.getMessage(), exceeded.finding())));
        }
        problem.setProperty("limit", exceeded.limit().toString());
        problem.setProperty("setting", exceeded.limit().setting());
        problems.send(problem, response);
    }

    @ExceptionHandler
    void unreadable(TableException table, HttpServletResponse response) {
        Notice reason = table.reason();
        ProblemDetail problem = ProblemType.UNREADABLE_TABLE.because(String.valueOf(table.getMessage()));
        problem.setProperty("cause", ImportResult.detail(reason));
        problem.setProperty("causes", ListView.map(table.reasons(), ImportCause::of));
        if (reason.parameter() != null) {
            problem.setProperty("errors", List.of(BadValue.of(reason.parameter(), reason.message(), reason.finding())));
        }
        list(problem, "columns", table.columns());
        list(problem, "sheets", table.sheets());
        problems.send(problem, response);
    }

    @ExceptionHandler
    void unsatisfiable(UnsatisfiableException chain, HttpServletResponse response) {
        ProblemDetail problem = ProblemType.UNSATISFIABLE_CONSTRAINTS.because(String.valueOf(chain.getMessage()));
        if (chain.isOnLine()) {
            problem.setProperty("breaksOffAt", Quantity.of(chain.breaksOffAt()));
        }
        problem.setProperty("toleranceHelps", chain.toleranceHelps());
        list(problem, "inTheWay", chain.inTheWay());
        problem.setProperty("proved", chain.proved());
        if (!chain.nearestRows().isEmpty()) {
            problem.setProperty("nearestRows", chain.nearestRows());
        }
        if (chain.minimumProxies() != null) {
            problem.setProperty("minimumProxies", chain.minimumProxies());
        }
        problems.send(problem, response);
    }

    @ExceptionHandler
    void unavailable(UnavailableException unavailable, HttpServletResponse response) {
        ProblemType type = switch (unavailable.reason()) {
            case BUSY -> ProblemType.BUSY;
            case OUT_OF_TIME -> ProblemType.OUT_OF_TIME;
            case ABANDONED -> ProblemType.ABANDONED;
        };
        problems.send(type.because(String.valueOf(unavailable.getMessage())), response);
    }

    /** Adds as many of the names as fit a small document, if there are any. */
    private static void list(ProblemDetail problem, String member, List<String> names) {
        List<String> kept = new ArrayList<>();
        int room = MAX_LISTED_CHARACTERS;
        for (String name : names) {
            String shown = name.length() > 200 ? Excerpt.shorten(name) : name;
            room -= shown.length() + 3;
            if (room < 0) {
                break;
            }
            kept.add(shown);
        }
        if (!kept.isEmpty()) {
            problem.setProperty(member, kept);
        }
    }
}
