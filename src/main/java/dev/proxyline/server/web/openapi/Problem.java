package dev.proxyline.server.web.openapi;

import dev.proxyline.server.web.problem.BadValue;
import dev.proxyline.server.web.response.ImportCause;
import dev.proxyline.server.web.response.NoticeDetail;
import dev.proxyline.server.web.response.Quantity;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The schema of every error: a {@code ProblemDetail}, and the members that the handlers add to it. */
@Schema(description = "An RFC 9457 problem document.")
record Problem(
        @Schema(description = "One of the types that ApiDocument lists.")
        String type,

        @Schema(description = "The kind of problem in a few words.")
        String title,

        @Schema(description = "The HTTP status.") int status,

        @Schema(description = "What is wrong, and how to mend the request.")
        String detail,

        @Schema(
                description =
                        "The id of the request's trace, which the log has too. It is taken from the header `traceparent`, if there is one.")
        String traceId,

        @Schema(description = "The values at fault, up to 20.") @Nullable
        List<BadValue> errors,

        @Schema(description = "The name of the limit that was passed.") @Nullable
        String limit,

        @Schema(description = "The setting that holds that limit.") @Nullable
        String setting,

        @Schema(
                description =
                        "For side constraints on the line that nothing satisfies: how far a chain of proxies gets from the left.")
        @Nullable
        Quantity breaksOffAt,

        @Schema(description = "For side constraints that need more than `maxProxies`: how many they need.") @Nullable
        Integer minimumProxies,

        @Schema(
                description =
                        "For demands that nothing satisfies: the request's fields that conflict, such as `margin` or `fixedProxies/2`.")
        @Nullable
        List<String> inTheWay,

        @Schema(description = "For demands that nothing satisfies: whether a greater tolerance would satisfy them.")
        @Nullable
        Boolean toleranceHelps,

        @Schema(
                description =
                        "For demands that nothing satisfies: whether that is proved. It can be false only for a survey's shares.")
        @Nullable
        Boolean proved,

        @Schema(
                description =
                        "For a survey's shares: the committee that came nearest to them, as `proxyRows` for `/survey/verify`.")
        @Nullable
        List<Integer> nearestRows,

        @Schema(description = "From the import routes: the first reason why the table was refused, in parts.") @Nullable
        NoticeDetail cause,

        @Schema(description = "From the import routes: every reason, so that one retry can settle them all.") @Nullable
        List<ImportCause> causes,

        @Schema(description = "From the import routes: the table's columns, as many as fit a small document.") @Nullable
        List<String> columns,

        @Schema(description = "From the import routes: the workbook's sheets.") @Nullable
        List<String> sheets) {}
