package dev.proxyline.web.request;

import dev.proxyline.model.Limit;
import dev.proxyline.number.Rational;
import dev.proxyline.plane.Point;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The body of {@code POST /plane/verify}. */
@Schema(description = "An arrangement in the plane to check.")
public record PlaneVerifyRequest(
        @NotNull @LimitedBy(Limit.MAX_PLANE_VERIFY_POINTS) List<PlanePoint> candidates,
        @LimitedBy(Limit.MAX_PLANE_VERIFY_POINTS) @Nullable List<String> candidateNames,

        @NotNull
        @LimitedBy(Limit.MAX_PLANE_VERIFY_POINTS)
        @Schema(description = "Points anywhere, in any order; at least one. Equal ones count once.")
        List<PlanePoint> proxies,

        @Nullable Rational theta,
        @Nullable Rational tolerance,

        @Min(0) @Schema(description = "How many violations to list; all are counted. Default: 100.") @Nullable
        Integer maxViolations)
        implements PlaneFields {

    public List<Point> toProxies() {
        return PlanePoint.toPoints(proxies);
    }
}
