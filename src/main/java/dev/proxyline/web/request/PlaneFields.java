package dev.proxyline.web.request;

import dev.proxyline.service.PlaneService;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The fields that every request in the plane has. A list without a limit of its own has the one that its route gives. */
public record PlaneFields(
        @Schema(description = "Points in any order, not all on one line. Equal ones merge and keep all their names.")
        List<PlanePoint> candidates,

        @Schema(description = "One name for each of `candidates`, in the same order.") @Nullable
        List<String> candidateNames) {

    PlaneService.Question toQuestion(PlaneToleranceFields tolerance) {
        return new PlaneService.Question(
                PlanePoint.toPoints(candidates),
                Objects.requireNonNullElse(candidateNames, List.of()),
                tolerance::toTolerance);
    }
}
