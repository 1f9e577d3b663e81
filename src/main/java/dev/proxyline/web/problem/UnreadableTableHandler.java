package dev.proxyline.web.problem;

import dev.proxyline.number.Excerpt;
import dev.proxyline.table.Notice;
import dev.proxyline.table.TableException;
import dev.proxyline.web.response.ImportResult;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.media.Schema;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.core.annotation.Order;
import org.springframework.http.ProblemDetail;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;

/** Answers a table that cannot be read as asked, with its cause and with the columns and sheets to choose from. */
@ControllerAdvice
@Order(0)
final class UnreadableTableHandler {

    private static final int MAX_LISTED_CHARACTERS = 6000;
    private static final int MAX_NAME_LENGTH = 200;

    private final Problems problems;

    UnreadableTableHandler(Problems problems) {
        this.problems = problems;
    }

    @ExceptionHandler
    void unreadable(TableException table, HttpServletResponse response) {
        Notice reason = table.reason();
        ProblemDetail problem = ProblemType.UNREADABLE_TABLE.because(reason.message());
        problem.setProperty("cause", ImportResult.detail(reason));
        if (reason.parameter() != null) {
            problem.setProperty("errors", List.of(BadValue.of(reason.parameter(), reason.message())));
        }
        listNames(problem, "columns", table.columns());
        listNames(problem, "sheets", table.sheets());
        problems.send(problem, response);
    }

    /** Declares the member {@code cause} in the schema of problems. */
    @Component
    static final class CauseInSchema implements OpenApiCustomizer {
        @Override
        public void customise(OpenAPI document) {
            Schema<?> problem =
                    Objects.requireNonNull(document.getComponents().getSchemas().get("Problem"));
            Schema<?> cause = new Schema<>().addAllOfItem(new Schema<>().$ref("NoticeDetail"));
            problem.addProperty("cause", cause.description("From `/import`: why the table was refused, in parts."));
        }
    }

    /** Adds as many of the names as fit a small document, if there are any. */
    private static void listNames(ProblemDetail problem, String member, List<String> names) {
        List<String> listed = new ArrayList<>();
        for (int i = 0, length = 0; i < names.size() && length < MAX_LISTED_CHARACTERS - MAX_NAME_LENGTH; i++) {
            listed.add(names.get(i).length() > MAX_NAME_LENGTH ? Excerpt.shorten(names.get(i)) : names.get(i));
            length += listed.get(i).length() + "'',".length();
        }
        if (!listed.isEmpty()) {
            problem.setProperty(member, listed);
        }
    }
}
