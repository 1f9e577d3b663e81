package dev.proxyline.server.web.response;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.proxyline.internal.line.bounds.WorstCase;
import dev.proxyline.model.Placement;
import dev.proxyline.number.Rational;
import io.swagger.v3.oas.annotations.media.Schema;

/** The answer of {@code GET /bounds}. */
@Schema(description = "How many proxies a θ can call for, over all sets of candidates.")
public record Bounds(
        @Schema(description = "With proxies on candidates only.")
        CountRange restricted,

        @Schema(description = "With proxies anywhere.") CountRange unrestricted,

        @JsonUnwrapped NoticeFields notices) {

    /** A {@link WorstCase}. */
    @Schema(description = "Bounds on the worst case.")
    public record CountRange(
            @Schema(description = "Some set of candidates needs this many proxies.")
            long lower,

            @Schema(description = "No set of candidates needs more than this.")
            long upper,

            @Schema(
                    description =
                            "The true worst case: some set of candidates needs this many, and none needs more. `lower` and `upper` are the paper's.")
            long exact) {

        static CountRange of(WorstCase bounds) {
            return new CountRange(bounds.lower(), bounds.upper(), bounds.exact());
        }
    }

    public static Bounds of(Rational theta) {

        return new Bounds(
                CountRange.of(WorstCase.of(Placement.RESTRICTED, theta)),
                CountRange.of(WorstCase.of(Placement.UNRESTRICTED, theta)),
                NoticeFields.of(Notices.of("theta", theta)));
    }
}
