package dev.proxyline.server.web.request;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.proxyline.internal.model.Limit;
import dev.proxyline.plane.PlaneElectorate;
import dev.proxyline.plane.Point;
import dev.proxyline.server.service.VoterQuestion;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Real voters in the plane, for a request that also works without them. */
public record PlaneVoterFields(
        @LimitedBy(Limit.MAX_PLANE_VOTERS)
        @Schema(
                description =
                        "Real voters, anywhere in the plane, for `letDownWeight`. They do not widen `voterRegion`. An empty list counts as none, and gets a notice. On `/plane/minimize-let-down`, voters times places are limited by `max-plane-voter-pairs`.")
        @Nullable
        List<PlanePoint> voters,

        @JsonUnwrapped @LimitedBy(Limit.MAX_PLANE_VOTERS) VoterDetailFields details) {

    public VoterQuestion<PlaneElectorate> toQuestion() {
        List<Point> positions = PlanePoint.toPoints(voters);
        return details.toQuestion(
                voters,
                (weights, names) -> weights == null
                        ? new PlaneElectorate(positions).named(names)
                        : new PlaneElectorate(positions, weights, names));
    }
}
