package dev.proxyline.server.web.request;

import dev.proxyline.internal.model.ListView;
import dev.proxyline.number.Rational;
import dev.proxyline.plane.Point;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A point in a request. */
@Schema(description = "A point of the plane.")
@AlsoAsArray
public record PlanePoint(
        @Schema(description = "The first coordinate.") Rational x,

        @Schema(description = "The second coordinate, on the same scale.")
        Rational y)
        implements ApiRequest {

    /** No points for a field that was left out. */
    static List<Point> toPoints(@Nullable List<PlanePoint> points) {
        return points == null ? List.of() : ListView.map(points, point -> new Point(point.x, point.y));
    }
}
