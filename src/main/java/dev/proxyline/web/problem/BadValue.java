package dev.proxyline.web.problem;

import io.swagger.v3.oas.annotations.media.Schema;

/** One value at fault. */
@Schema(description = "A bad or missing value.")
public record BadValue(
        @Schema(
                description =
                        "A JSON Pointer into the body, such as `/candidates/3`; for a query parameter, `/` and its name.")
        String pointer,

        @Schema(description = "What is wrong with it.") String detail) {

    /** How many one problem lists. */
    public static final int MOST = 20;

    /** The field is a pointer without its leading slash; empty for the whole body. */
    public static BadValue of(String field, String detail) {
        return new BadValue(field.isEmpty() ? "" : "/" + field, detail);
    }
}
