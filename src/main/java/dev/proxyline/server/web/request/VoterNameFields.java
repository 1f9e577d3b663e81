package dev.proxyline.server.web.request;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The names of real voters, on the line or in the plane. The request gives the list the same limit as its voters. */
public record VoterNameFields(
        @Schema(description = "One name for each of `voters`, in the same order, for the `assignments`.") @Nullable
        List<String> voterNames) {

    List<String> toNames() {
        return Objects.requireNonNullElse(voterNames, List.of());
    }
}
