package dev.proxyline.server.web.response;

import dev.proxyline.plane.Point;
import io.swagger.v3.oas.annotations.media.Schema;

/** A point of the plane in a response. */
@Schema(description = "A point of the plane.")
public record PlanePosition(
        @Schema(description = "The first coordinate.") Quantity x,
        @Schema(description = "The second coordinate.") Quantity y) {

    static PlanePosition of(Point point) {
        return new PlanePosition(Quantity.of(point.x()), Quantity.of(point.y()));
    }
}
