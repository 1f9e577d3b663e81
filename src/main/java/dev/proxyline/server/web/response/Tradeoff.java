package dev.proxyline.server.web.response;

import dev.proxyline.core.Curve;
import dev.proxyline.internal.model.ListView;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The answer of {@code POST /tradeoff}. */
@Schema(description = "The least tolerance for each number of proxies.")
public record Tradeoff(
        @Schema(description = "One for each number of seats from 1 to `maxProxies` that has a solution, ascending.")
        List<TradeoffPoint> points,

        @Schema(
                description =
                        "Only where there is no point: how many proxies the side constraints need, whatever the tolerance.")
        @Nullable
        Integer minimumProxies) {

    /** One number of seats. */
    @Schema(description = "What one number of seats can guarantee.")
    public record TradeoffPoint(
            @Schema(description = "The number of seats.") int maxProxies,

            @Schema(description = "The least tolerance, as a share of the candidates' span.")
            Quantity theta,

            @Schema(description = "The least tolerance, in the candidates' units.")
            Quantity tolerance) {}

    public static Tradeoff of(Curve curve) {
        return new Tradeoff(
                ListView.map(
                        curve.points(),
                        point -> new TradeoffPoint(
                                point.maxProxies(),
                                Quantity.of(point.tolerance().theta()),
                                Quantity.of(point.tolerance().distance()))),
                curve.points().isEmpty() ? curve.minimumProxies() : null);
    }
}
