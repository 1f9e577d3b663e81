package dev.proxyline.web.response;

import dev.proxyline.model.Arrangement;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The answer of {@code POST /decide}. */
@Schema(description = "Whether a budget of proxies is enough.")
public record Decision(
        @Schema(description = "Whether `maxProxies` proxies can represent every voter.")
        boolean feasible,

        @Schema(description = "The fewest that can.") int minimumProxies,

        @Schema(description = "An optimal arrangement; only when feasible.") @Nullable
        ArrangementResponse arrangement) {

    public static Decision of(Arrangement optimum, int maxProxies) {
        int fewest = optimum.proxies().size();
        return fewest <= maxProxies
                ? new Decision(true, fewest, ArrangementResponse.of(optimum))
                : new Decision(false, fewest, null);
    }
}
