package dev.proxyline.web.response;

import dev.proxyline.model.ListView;
import dev.proxyline.service.SolverService.Point;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;

/** The answer of {@code POST /tradeoff}. */
@Schema(description = "The least tolerance for each number of proxies.")
public record Tradeoff(
        @Schema(description = "One for each budget from 1 to `maxProxies` that has a solution, ascending.")
        List<TradeoffPoint> points) {

    /** One budget. */
    @Schema(description = "What one budget can guarantee.")
    public record TradeoffPoint(
            @Schema(description = "The budget of proxies.") int maxProxies,

            @Schema(description = "The least tolerance, as a share of the candidates' span.")
            Quantity theta,

            @Schema(description = "The least tolerance, in the candidates' units.")
            Quantity tolerance) {}

    public static Tradeoff of(List<Point> points) {
        return new Tradeoff(ListView.map(
                points,
                point -> new TradeoffPoint(
                        point.maxProxies(),
                        Quantity.of(point.tolerance().theta()),
                        Quantity.of(point.tolerance().distance()))));
    }
}
