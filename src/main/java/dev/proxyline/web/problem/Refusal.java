package dev.proxyline.web.problem;

import dev.proxyline.core.UnsatisfiableException;
import dev.proxyline.model.InvalidInputException;
import dev.proxyline.model.Limit;
import dev.proxyline.model.LimitExceededException;
import dev.proxyline.number.Excerpt;
import dev.proxyline.service.UnavailableException;
import dev.proxyline.table.TableException;
import dev.proxyline.web.problem.Problem.BadValue;
import dev.proxyline.web.response.Quantity;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A problem document in the making, and the translation of the project's own exceptions into one. */
final class Refusal {

    private static final int MAX_LISTED_CHARACTERS = 6000;

    final ProblemType type;
    private final String detail;
    private List<BadValue> errors = List.of();
    private List<String> columns = List.of();
    private List<String> sheets = List.of();
    private @Nullable Limit limit;
    private @Nullable UnsatisfiableException chain;

    Refusal(ProblemType type, String detail) {
        this.type = type;
        this.detail = detail;
    }

    /** Null for an exception that is not one of the project's refusals. */
    static @Nullable Refusal of(Throwable failure) {
        String message = String.valueOf(failure.getMessage());
        if (failure instanceof ProblemException problem) {
            return new Refusal(problem.type(), message);
        }
        if (failure instanceof BadValuesException bad) {
            return ofValues(bad.values());
        }
        if (failure instanceof InvalidInputException invalid) {
            return ofValues(List.of(BadValue.of(invalid.field(), message)));
        }
        if (failure instanceof LimitExceededException exceeded) {
            Refusal refusal = new Refusal(ProblemType.LIMIT_EXCEEDED, message).blaming(exceeded.field());
            return refusal.past(exceeded.limit());
        }
        if (failure instanceof TableException table) {
            Refusal refusal = new Refusal(ProblemType.UNREADABLE_TABLE, message).blaming(table.option());
            refusal.columns = abridge(table.columns());
            refusal.sheets = abridge(table.sheets());
            return refusal;
        }
        if (failure instanceof UnsatisfiableException unsatisfiable) {
            Refusal refusal = new Refusal(ProblemType.UNSATISFIABLE_CONSTRAINTS, message);
            refusal.chain = unsatisfiable;
            return refusal;
        }
        if (failure instanceof UnavailableException unavailable) {
            return new Refusal(
                    unavailable.reason() == UnavailableException.Reason.BUSY
                            ? ProblemType.BUSY
                            : ProblemType.OUT_OF_TIME,
                    message);
        }
        return null;
    }

    static Refusal ofValues(List<BadValue> values) {
        BadValue first = values.get(0);
        Refusal refusal = new Refusal(
                ProblemType.INVALID_VALUE,
                (first.pointer().isEmpty() ? "" : first.pointer() + ": ")
                        + first.detail()
                        + (values.size() > 1 ? " See errors for " + (values.size() - 1) + " more." : ""));
        refusal.errors = values;
        return refusal;
    }

    Refusal past(Limit passed) {
        limit = passed;
        return this;
    }

    private Refusal blaming(@Nullable String field) {
        errors = field == null ? List.of() : List.of(BadValue.of(field, detail));
        return this;
    }

    private static List<String> abridge(List<String> names) {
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
        return kept;
    }

    Problem toProblem() {
        return new Problem(
                type.uri(),
                type.title(),
                type.status(),
                detail,
                errors.isEmpty() ? null : errors,
                limit == null ? null : limit.toString(),
                limit == null ? null : limit.setting(),
                chain == null ? null : Quantity.of(chain.breaksOffAt()),
                chain == null ? null : chain.minimumProxies(),
                columns.isEmpty() ? null : columns,
                sheets.isEmpty() ? null : sheets);
    }
}
