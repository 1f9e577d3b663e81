package dev.proxyline.web.request;

import dev.proxyline.number.Rational;
import dev.proxyline.plane.PlaneTolerance;
import dev.proxyline.service.PlaneService;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The fields that both requests in the plane have. Each route has a limit of its own on the lists. */
public interface PlaneFields extends ToleranceFields, ApiRequest {

    @Schema(description = "Points in any order, not all on one line. Equal ones merge and keep all their names.")
    List<PlanePoint> candidates();

    @Schema(description = "One name for each of `candidates`, in the same order.")
    @Nullable
    List<String> candidateNames();

    @Override
    @Schema(
            description =
                    "How far a voter's favourite may be from their proxy's, as a share (0 to 1) of the greatest distance between two candidates. Give this or `tolerance`.")
    @Nullable
    Rational theta();

    default PlaneService.Question toQuestion() {
        return new PlaneService.Question(
                PlanePoint.toPoints(candidates()),
                Objects.requireNonNullElse(candidateNames(), List.of()),
                given -> inEitherForm(theta -> PlaneTolerance.ofTheta(theta, given), PlaneTolerance::ofDistance));
    }
}
