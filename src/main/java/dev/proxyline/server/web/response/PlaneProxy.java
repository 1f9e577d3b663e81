package dev.proxyline.server.web.response;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.proxyline.internal.model.ListView;
import dev.proxyline.number.Rational;
import dev.proxyline.server.service.PlaneService;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A proxy in an answer in the plane. */
@Schema(description = "A proxy in the plane.")
public record PlaneProxy(
        @JsonUnwrapped PlanePosition position,

        @Schema(
                description =
                        "Who it is: the names of the fixed proxies on this point, or else of the sites or candidates; empty if none were given.")
        List<String> names,

        @Schema(
                description =
                        "The candidates nearest to it, for any of whom it may vote. A proxy on a candidate has that one.")
        List<PlaneFavorite> favorites,

        @Schema(description = "Only for one of the `fixedProxies`: true.") @Nullable
        Boolean fixed,

        @Schema(
                description =
                        "Only with `voters`: the weight that it casts. A voter who is torn between proxies is split evenly.")
        @Nullable
        Quantity weight) {

    /** There is one weight for each proxy, or none. */
    static List<PlaneProxy> listOf(List<PlaneService.Proxy> proxies, List<Rational> weights) {
        return ListView.of(proxies.size(), i -> {
            PlaneService.Proxy proxy = proxies.get(i);
            return new PlaneProxy(
                    PlanePosition.of(proxy.place().position()),
                    proxy.place().names(),
                    ListView.map(proxy.favorites(), PlaneFavorite::of),
                    proxy.fixed() ? true : null,
                    weights.isEmpty() ? null : Quantity.of(weights.get(i)));
        });
    }
}
