package dev.proxyline.web.request;

import dev.proxyline.model.Limit;
import dev.proxyline.model.Ties;
import dev.proxyline.number.RationalList;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The fields of a request that takes any tie rule. */
public interface TieFields extends CandidateFields {

    @LimitedBy(Limit.MAX_TIE_EXCEPTIONS)
    @Schema(description = "Locations where a tie goes against `tieBreak`, for candidates and proxies alike.")
    @Nullable
    RationalList tieExceptions();

    default Ties toTies() {
        return new Ties(toTieBreak(), Objects.requireNonNullElse(tieExceptions(), RationalList.EMPTY));
    }
}
