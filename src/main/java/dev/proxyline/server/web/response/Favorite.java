package dev.proxyline.server.web.response;

import dev.proxyline.internal.model.ListView;
import dev.proxyline.model.Candidate;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A candidate in a response. */
@Schema(description = "A candidate.")
public record Favorite(
        @Schema(description = "Where the candidate stands.") Quantity position,

        @Schema(description = "The names of all who share this position; empty if no names were given.")
        List<String> names) {

    static Favorite of(Candidate candidate) {
        return new Favorite(Quantity.of(candidate.position()), candidate.names());
    }

    /** Null for a single favourite, which has a field of its own. */
    static @Nullable List<Favorite> several(List<Candidate> favorites) {
        return favorites.size() == 1 ? null : ListView.map(favorites, Favorite::of);
    }
}
