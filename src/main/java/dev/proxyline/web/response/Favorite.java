package dev.proxyline.web.response;

import dev.proxyline.model.Candidate;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;

/** A candidate in a response. */
@Schema(description = "A candidate.")
public record Favorite(
        @Schema(description = "Where the candidate stands.") Quantity position,

        @Schema(description = "The names of all who share this position; empty if no names were given.")
        List<String> names) {

    static Favorite of(Candidate candidate) {
        return new Favorite(Quantity.of(candidate.position()), candidate.names());
    }
}
