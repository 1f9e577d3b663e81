package dev.proxyline.server.web.response;

import dev.proxyline.number.Rational;
import dev.proxyline.server.service.PlaneService;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.math.MathContext;

/** The distances that every answer in the plane gives: each exactly as a square, and plainly for display. */
public record PlaneMeasures(
        @Schema(
                description =
                        "The square of the tolerance, in the candidates' own units. It is accepted back as input.")
        Quantity toleranceSquared,

        @Schema(description = "The tolerance in the candidates' own units, approximately.")
        double tolerance,

        @Schema(description = "The square of the greatest distance between two candidates.")
        Quantity diameterSquared,

        @Schema(description = "The greatest distance between two candidates, approximately.")
        double diameter) {

    static PlaneMeasures of(PlaneService.Answer<?> answer) {
        Rational toleranceSquared = answer.tolerance().squared();
        return new PlaneMeasures(
                Quantity.of(toleranceSquared),
                root(toleranceSquared),
                Quantity.of(answer.candidates().diameterSquared()),
                root(answer.candidates().diameterSquared()));
    }

    /** A square may be too great for a double although its root is not. */
    static double root(Rational square) {
        BigDecimal value = new BigDecimal(square.numerator().toBigInteger())
                .divide(new BigDecimal(square.denominator().toBigInteger()), MathContext.DECIMAL128);
        return Math.min(value.sqrt(MathContext.DECIMAL128).doubleValue(), Double.MAX_VALUE);
    }
}
