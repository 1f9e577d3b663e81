package dev.proxyline.server.web.response;

import dev.proxyline.internal.model.ListView;
import dev.proxyline.model.Candidate;
import dev.proxyline.model.Setup;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A proxy in a response. */
@Schema(description = "A proxy.")
public record PlacedProxy(
        @Schema(description = "Where the proxy stands.") Quantity position,

        @Schema(description = "The candidate nearest to the proxy.")
        Favorite favorite,

        @Schema(
                description =
                        "Only with `topK` above 1, and from `/verify` with `explain`: its nearest candidates, from left to right.")
        @Nullable
        List<Favorite> favorites,

        @Schema(description = "Only with `fixedProxies`: whether it is one of them.") @Nullable
        Boolean fixed,

        @Schema(description = "Only where `fixedProxyNames` or `siteNames` name its position: who the proxy is.")
        @Nullable
        List<String> names,

        @Schema(description = "Only with `voters`: the weight of those who delegate to it.") @Nullable
        Quantity weight) {

    /** There is one weight for each proxy, or none. With {@code topK}, all of a proxy's favourites are only given on request. */
    static List<PlacedProxy> listOf(
            Setup setup,
            RationalList positions,
            List<Candidate> favorites,
            List<Rational> weights,
            boolean allFavorites) {
        return ListView.of(positions.size(), i -> {
            Rational position = positions.get(i);
            List<String> names = setup.constraints().namesAt(position);
            return new PlacedProxy(
                    Quantity.of(position),
                    Favorite.of(favorites.get(i)),
                    setup.topK() == 1 || !allFavorites ? null : Favorite.several(setup.favoritesAt(position)),
                    setup.fixedProxies().isEmpty() ? null : setup.constraints().isFixed(position),
                    names.isEmpty() ? null : names,
                    weights.isEmpty() ? null : Quantity.of(weights.get(i)));
        });
    }
}
