package dev.proxyline.server.web.request;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Whether the answer is to say who follows whom. */
public record VoterListFields(
        @Schema(
                description =
                        "Whether to add `assignments`: for each voter, whom they follow and how they fare. Default: false.")
        @Nullable
        Boolean listVoters) {

    public boolean isAsked() {
        return Boolean.TRUE.equals(listVoters);
    }
}
