package dev.proxyline.web.request;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.proxyline.model.Limit;
import dev.proxyline.number.RationalList;
import dev.proxyline.plane.PlaneElectorate;
import dev.proxyline.plane.Point;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Real voters in the plane, for a request that also works without them. */
public record PlaneVoterFields(
        @LimitedBy(Limit.MAX_PLANE_VOTERS)
        @Schema(
                description =
                        "Real voters, anywhere in the plane, for `letDownWeight`. They do not widen `voterRegion`.")
        @Nullable
        List<PlanePoint> voters,

        @JsonUnwrapped @LimitedBy(Limit.MAX_PLANE_VOTERS) WeightFields weights) {

    /** Null if neither voters nor weights were given. */
    @Nullable
    PlaneElectorate toElectorate() {
        List<Point> positions = PlanePoint.toPoints(voters);
        RationalList given = weights.toWeights();
        if (given != null) {
            return new PlaneElectorate(positions, given);
        }
        return positions.isEmpty() ? null : new PlaneElectorate(positions);
    }
}
