package dev.proxyline.web.response;

import dev.proxyline.model.Candidate;
import dev.proxyline.model.ListView;
import dev.proxyline.number.RationalList;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;

/** A proxy in a response. */
@Schema(description = "A proxy.")
public record PlacedProxy(
        @Schema(description = "Where the proxy stands.") Quantity position,

        @Schema(description = "The candidate nearest to the proxy.")
        Favorite favorite) {

    static List<PlacedProxy> listOf(RationalList positions, List<Candidate> favorites) {
        return ListView.of(
                positions.size(), i -> new PlacedProxy(Quantity.of(positions.get(i)), Favorite.of(favorites.get(i))));
    }
}
