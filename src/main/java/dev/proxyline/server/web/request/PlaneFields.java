package dev.proxyline.server.web.request;

import dev.proxyline.internal.model.Limit;
import dev.proxyline.server.service.PlaneQuestion;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The fields that every request in the plane has. A list without a limit of its own has the one that its route gives. */
public record PlaneFields(
        @Schema(
                description =
                        "Points in any order. They may only all lie on one line where real `voters` are counted, or `voterRegion` gives the region an area. Equal ones merge and keep all their names.")
        List<PlanePoint> candidates,

        @Schema(description = "One name for each of `candidates`, in the same order.") @Nullable
        List<String> candidateNames,

        @LimitedBy(Limit.MAX_PLANE_VOTERS)
        @Schema(
                description =
                        "Voters fill the convex hull of these points and the candidates: give a scale's corners, or a survey's respondents. Default: the candidates' hull alone, and then nothing is promised to a voter outside it.")
        @Nullable
        List<PlanePoint> voterRegion,

        @Schema(
                description =
                        "The only places that a proxy may take. Default: an answer's proxies stand on candidates.")
        @Nullable
        List<PlanePoint> sites,

        @Schema(description = "One name for each of `sites`, in the same order.") @Nullable
        List<String> siteNames,

        @Schema(description = "Proxies that must be in the arrangement, and count in it. They may stand anywhere.")
        @Nullable
        List<PlanePoint> fixedProxies,

        @Schema(description = "One name for each of `fixedProxies`, in the same order.") @Nullable
        List<String> fixedProxyNames) {

    PlaneQuestion toQuestion(@Nullable Duration timeLimit) {
        boolean hasSites = sites != null || (siteNames != null && !siteNames.isEmpty());
        return new PlaneQuestion(
                named(candidates, candidateNames),
                PlanePoint.toPoints(voterRegion),
                hasSites ? named(sites, siteNames) : null,
                named(fixedProxies, fixedProxyNames),
                timeLimit);
    }

    private static PlaneQuestion.NamedPoints named(@Nullable List<PlanePoint> points, @Nullable List<String> names) {
        return new PlaneQuestion.NamedPoints(PlanePoint.toPoints(points), Objects.requireNonNullElse(names, List.of()));
    }
}
