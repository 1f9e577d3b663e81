package dev.proxyline.server.web.response;

import dev.proxyline.model.CurvePoint;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** One point of the curve of the least let-down. */
@Schema(description = "The least that one number of seats lets down.")
public record LetDownPoint(
        @Schema(description = "The number of seats.") int maxProxies,

        @Schema(description = "Only with `voters`: the weight of those who are let down.") @Nullable
        Quantity letDownWeight,

        @Schema(description = "Only without `voters`: the share of all possible voters who are let down.") @Nullable
        Quantity letDownShare,

        @Schema(description = "Whether it is proved that no arrangement of this size lets down less.")
        boolean optimal) {

    /** The loss is a weight if there are real voters, and otherwise a share. */
    static LetDownPoint of(CurvePoint point, boolean hasVoters) {
        Quantity loss = Quantity.of(point.letDown());
        return new LetDownPoint(point.maxProxies(), hasVoters ? loss : null, hasVoters ? null : loss, point.optimal());
    }
}
