package dev.proxyline.server.web.response;

import dev.proxyline.plane.PlaneCandidate;
import dev.proxyline.plane.Point;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;

/** A candidate of the plane in a response. */
@Schema(description = "A candidate in the plane.")
public record PlaneFavorite(
        @Schema(description = "The first coordinate.") Quantity x,
        @Schema(description = "The second coordinate.") Quantity y,

        @Schema(description = "The names of all who share this point; empty if no names were given.")
        List<String> names) {

    static PlaneFavorite of(PlaneCandidate candidate) {
        Point point = candidate.position();
        return new PlaneFavorite(Quantity.of(point.x()), Quantity.of(point.y()), candidate.names());
    }
}
