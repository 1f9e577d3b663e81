package dev.proxyline.server.web.request;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.proxyline.internal.model.Limit;
import dev.proxyline.plane.Point;
import dev.proxyline.server.service.PlaneQuestion;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;

/** The body of {@code POST /plane/verify}. */
@Schema(description = "An arrangement in the plane to check.")
public record PlaneVerifyRequest(
        @JsonUnwrapped @LimitedBy(Limit.MAX_PLANE_VERIFY_POINTS)
        PlaneFields plane,

        @LimitedBy(Limit.MAX_PLANE_VERIFY_POINTS)
        @Schema(description = "Points anywhere, in any order; at least one. Equal ones count once.")
        List<PlanePoint> proxies,

        @JsonUnwrapped PlaneToleranceFields tolerance,
        @JsonUnwrapped PlaneVoterFields voters,
        @JsonUnwrapped ViolationFields violations)
        implements ApiRequest {

    public PlaneQuestion toQuestion() {
        return plane.toQuestion(null);
    }

    public List<Point> toProxies() {
        return PlanePoint.toPoints(proxies);
    }
}
