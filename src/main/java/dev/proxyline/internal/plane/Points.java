package dev.proxyline.internal.plane;

import dev.proxyline.internal.model.ListView;
import dev.proxyline.internal.number.Coordinates;
import dev.proxyline.plane.PlaneCandidate;
import dev.proxyline.plane.Point;
import java.util.List;

/** Translates between the points that users see and the coordinates that the searches and the verifier work with. */
public final class Points {

    private Points() {}

    static Point at(Coordinates coordinates) {
        return new Point(coordinates.x(), coordinates.y());
    }

    public static List<Coordinates> coordinatesOf(List<Point> points) {
        return ListView.map(points, point -> new Coordinates(point.x(), point.y()));
    }

    public static List<Point> positionsOf(List<PlaneCandidate> some) {
        return ListView.map(some, PlaneCandidate::position);
    }
}
