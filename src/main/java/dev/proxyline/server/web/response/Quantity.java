package dev.proxyline.server.web.response;

import dev.proxyline.number.Rational;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A number in a response. */
@Schema(description = "A number, exactly and approximately.")
public record Quantity(
        @Schema(
                description =
                        "An integer, or a fraction in lowest terms such as `7/6`. A position or tolerance is accepted back as input.")
        String exact,

        @Schema(description = "The nearest double, for display only: a rounded proxy can break representation.")
        double approx) {

    public static Quantity of(Rational value) {
        return new Quantity(value.toString(), value.approximate());
    }

    static @Nullable Quantity orNull(@Nullable Rational value) {
        return value == null ? null : of(value);
    }
}
