package dev.proxyline.server.web.response;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.proxyline.plane.PlaneCandidate;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;

/** A candidate of the plane in a response. */
@Schema(description = "A candidate in the plane.")
public record PlaneFavorite(
        @JsonUnwrapped PlanePosition position,

        @Schema(description = "The names of all who share this point; empty if no names were given.")
        List<String> names) {

    static PlaneFavorite of(PlaneCandidate candidate) {

        return new PlaneFavorite(PlanePosition.of(candidate.position()), candidate.names());
    }
}
