package dev.proxyline.server.web.request;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.proxyline.internal.model.Limit;
import dev.proxyline.model.Ties;
import dev.proxyline.number.RationalList;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Any tie rule: a direction, and the locations where it is reversed. */
public record TieFields(
        @JsonUnwrapped TieBreakFields direction,

        @LimitedBy(Limit.MAX_TIE_EXCEPTIONS)
        @Schema(description = "Locations where a tie goes against `tieBreak`, for candidates and proxies alike.")
        @Nullable
        RationalList tieExceptions) {

    Ties toTies() {
        RationalList exceptions = Objects.requireNonNullElse(tieExceptions, RationalList.EMPTY);
        // Whoever lists exceptions to the default has taken it as their rule.
        return direction.tieBreak() == null && exceptions.isEmpty()
                ? Ties.ASSUMED
                : new Ties(direction.toTieBreak(), exceptions);
    }
}
