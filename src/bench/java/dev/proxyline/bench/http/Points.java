package dev.proxyline.bench.http;

import dev.proxyline.bench.Family;
import dev.proxyline.core.Proxyplane;
import dev.proxyline.plane.Point;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/** Points of the plane, which print as a JSON array. */
record Points(List<Point> all) {

    static Points uniform(int count, int decimals) {
        return drawn(Family.UNIFORM, count, decimals);
    }

    static Points drawn(Family family, int count, int decimals) {
        List<String> coordinates = family.instance(2 * count, decimals, "0").candidates();
        return new Points(IntStream.range(0, count)
                .mapToObj(i -> Proxyplane.point(coordinates.get(2 * i), coordinates.get(2 * i + 1)))
                .toList());
    }

    static Points proxiesOf(JsonNode answer) {
        return new Points(answer.get("proxies")
                .valueStream()
                .map(proxy -> Proxyplane.point(
                        proxy.at("/x/exact").asString(), proxy.at("/y/exact").asString()))
                .toList());
    }

    /** A request with these candidates. The members are JSON, with single quotes standing for double ones. */
    byte[] request(String... members) {
        return ("{'candidates':" + this + "," + String.join(",", members) + "}")
                .replace('\'', '"')
                .getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public String toString() {
        return all.stream()
                .map(point -> "{'x':'" + point.x().toDecimalOrFraction() + "','y':'"
                        + point.y().toDecimalOrFraction() + "'}")
                .collect(Collectors.joining(",", "[", "]"));
    }
}
