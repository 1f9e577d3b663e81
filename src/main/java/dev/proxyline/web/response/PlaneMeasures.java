package dev.proxyline.web.response;

import dev.proxyline.number.Rational;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The distances that both answers in the plane give: each exactly as a square, and plainly for display. */
public interface PlaneMeasures {

    @Schema(description = "The square of the greatest distance between a voter's favourite and their proxy's.")
    Quantity worstGapSquared();

    @Schema(description = "The greatest distance between a voter's favourite and their proxy's, approximately.")
    double worstGap();

    @Schema(description = "The square of the tolerance, in the candidates' own units.")
    Quantity toleranceSquared();

    @Schema(description = "The tolerance in the candidates' own units, approximately.")
    double tolerance();

    @Schema(description = "The square of the greatest distance between two candidates.")
    Quantity diameterSquared();

    @Schema(description = "The greatest distance between two candidates, approximately.")
    double diameter();

    @Schema(description = "Only where there are any: remarks on the tolerance, for people to read.")
    @Nullable
    List<String> notices();

    @Schema(description = Notices.DETAILS)
    @Nullable
    List<NoticeDetail> noticeDetails();

    /** A square may lie beyond the doubles although its root does not. */
    static double root(Rational square) {
        BigDecimal value = new BigDecimal(square.numerator().toBigInteger())
                .divide(new BigDecimal(square.denominator().toBigInteger()), MathContext.DECIMAL128);
        return Math.min(value.sqrt(MathContext.DECIMAL128).doubleValue(), Double.MAX_VALUE);
    }
}
