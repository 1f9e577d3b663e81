package dev.proxyline.server.web.response;

import dev.proxyline.model.Placement;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The answer of {@code GET /instances}. */
@Schema(description = "A body ready to post to `/solve`, or to `/verify` if it has `proxies`.")
public record HardInstance(
        @Schema(description = "The candidates, from 0 to 1.")
        RationalList candidates,

        @Schema(description = "The θ that was asked for.") Rational theta,

        @Schema(description = "Only for the lower-bound families: the placement that they are hard for.") @Nullable
        Placement placement,

        @Schema(description = "Only for `evenly-spaced-failure`: the proxies that fail.") @Nullable
        RationalList proxies) {}
