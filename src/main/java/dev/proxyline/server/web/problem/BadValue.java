package dev.proxyline.server.web.problem;

import dev.proxyline.model.InvalidInputException;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** One value at fault. */
@Schema(description = "A bad or missing value.")
public record BadValue(
        @Schema(
                description =
                        "A JSON Pointer into the body, such as `/candidates/3`; for a query parameter, `/` and its name.")
        String pointer,

        @Schema(description = "What is wrong with it.") String detail,

        @Schema(
                description =
                        "The cause in plain words that name no field or route, to show beside the control that `pointer` names. The wording may change.")
        String finding,

        @Schema(
                description =
                        "Only where a frontend would branch on the cause: `collinear` for candidates in the plane who are all on one line.")
        @Nullable
        String code) {

    /** How many one problem lists. */
    public static final int MOST = 20;

    public static BadValue of(InvalidInputException invalid) {
        return new BadValue(pointerTo(invalid.field()), invalid.getMessage(), invalid.finding(), invalid.code());
    }

    /** The field is a pointer without its leading slash; empty for the whole body. */
    public static BadValue of(String field, String detail, String finding) {
        return new BadValue(pointerTo(field), detail, finding, null);
    }

    /** For a detail that names no field or route, and so is its own finding. */
    public static BadValue of(String field, String detail) {
        return of(field, detail, detail);
    }

    private static String pointerTo(String field) {
        return field.isEmpty() ? "" : "/" + field;
    }
}
