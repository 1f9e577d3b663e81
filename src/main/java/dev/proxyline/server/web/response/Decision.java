package dev.proxyline.server.web.response;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.proxyline.model.Arrangement;
import dev.proxyline.server.service.SolverService;
import dev.proxyline.server.web.request.DecideRequest;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The answer of {@code POST /decide}. */
@Schema(description = "Whether a number of seats is enough.")
public record Decision(
        @Schema(description = "Whether `maxProxies` proxies can represent every voter.")
        boolean feasible,

        @Schema(description = "The fewest that can.") int minimumProxies,

        @Schema(description = "An optimal arrangement; only when feasible.") @Nullable
        ArrangementResponse arrangement,

        @Schema(description = "Only with `prove`: that fewer than `minimumProxies` fail.") @Nullable
        MinimalityProof proof,

        @JsonUnwrapped NoticeFields notices) {

    public static Decision of(SolverService.Answer answer, DecideRequest request) {
        Arrangement optimum = answer.arrangement();
        boolean feasible = optimum.proxies().size() <= request.seats().maxProxies();

        return new Decision(
                feasible,
                optimum.proxies().size(),
                feasible ? ArrangementResponse.of(optimum, request.tolerance(), null) : null,
                MinimalityProof.orNull(answer.proof()),
                NoticeFields.of(Notices.of(request.tolerance())));
    }
}
