package dev.proxyline.server.web.response;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.proxyline.internal.model.ListView;
import dev.proxyline.plane.PlaneBreach;
import dev.proxyline.plane.PlaneVerdict;
import dev.proxyline.plane.PlaneViolation;
import dev.proxyline.server.service.PlaneService;
import dev.proxyline.server.web.request.PlaneVerifyRequest;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The answer of {@code POST /plane/verify}. */
@Schema(
        description =
                "The verdict on an arrangement, for all voters of the region: the convex hull of the candidates and `voterRegion`.")
public record PlaneVerification(
        @JsonUnwrapped PlaneShare share,

        @Schema(description = "Whether it is representative, and has no `breaches`." + PlaneShare.NEEDS_AREA) @Nullable
        Boolean acceptable,

        @Schema(description = "The proxies that are off the `sites`, and then the `fixedProxies` that are missing.")
        List<BrokenConstraint> breaches,

        @JsonUnwrapped PlaneVoters voters,

        @Schema(description = "Only with `voters`: the distinct proxies from left to right, each with its weight.")
        @Nullable
        List<PlaneProxy> proxies,

        @JsonUnwrapped PlaneMeasures measures,

        @Schema(description = "How many groups of voters are let down." + PlaneShare.NEEDS_AREA) @Nullable
        Integer violationCount,

        @Schema(description = "Up to `maxViolations` of them, worst first." + PlaneShare.NEEDS_AREA) @Nullable
        List<LetDownGroup> violations,

        @JsonUnwrapped NoticeFields notices) {

    /** A {@link PlaneBreach}. */
    @Schema(name = "PlaneBreach", description = "A constraint that an arrangement in the plane breaks.")
    public record BrokenConstraint(
            @Schema(description = "The request's field that is not met: `sites` or `fixedProxies`.")
            String constraint,

            @Schema(description = "The proxy that is off the sites, or the fixed proxy that is missing.")
            PlanePosition position,

            @Schema(description = "The same, for people to read.")
            String detail) {

        static BrokenConstraint of(PlaneBreach breach) {
            PlanePosition position = PlanePosition.of(breach.proxy());
            return switch (breach.constraint()) {
                case SITES -> new BrokenConstraint("sites", position, "This proxy stands on none of the sites.");
                case FIXED_PROXIES ->
                    new BrokenConstraint("fixedProxies", position, "This fixed proxy is missing from the arrangement.");
            };
        }
    }

    /** A {@link PlaneViolation}. */
    @Schema(name = "PlaneViolation", description = "Voters who share a favourite and a proxy, and are let down.")
    public record LetDownGroup(
            @Schema(description = "One of them, strictly inside `polygon`, to check by hand.")
            PlanePosition voter,

            @Schema(description = "The corners of their area, which is convex, counter-clockwise.")
            List<PlanePosition> polygon,

            @Schema(description = "The candidate nearest to these voters.")
            PlaneFavorite voterFavorite,

            @Schema(description = "The proxy nearest to them.")
            PlanePosition proxy,

            @Schema(description = "The candidate nearest to that proxy; of several, the worst for these voters.")
            PlaneFavorite proxyFavorite,

            @Schema(description = "The square of the distance between the two favourites.")
            Quantity gapSquared,

            @Schema(description = "That distance, approximately.")
            double gap) {

        static LetDownGroup of(PlaneViolation violation) {
            return new LetDownGroup(
                    PlanePosition.of(violation.voter()),
                    ListView.map(violation.polygon(), PlanePosition::of),
                    PlaneFavorite.of(violation.voterFavorite()),
                    PlanePosition.of(violation.proxy()),
                    PlaneFavorite.of(violation.proxyFavorite()),
                    Quantity.of(violation.gapSquared()),
                    PlaneMeasures.root(violation.gapSquared()));
        }
    }

    public static PlaneVerification of(PlaneService.Answer<PlaneService.Findings> answer, PlaneVerifyRequest request) {
        PlaneService.Findings findings = answer.result();
        Optional<PlaneVerdict> verdict = findings.verdict();
        return new PlaneVerification(
                PlaneShare.of(verdict),
                verdict.map(region ->
                                region.representative() && findings.breaches().isEmpty())
                        .orElse(null),
                ListView.map(findings.breaches(), BrokenConstraint::of),
                PlaneVoters.of(findings.voters(), request.voters().details()),
                findings.voters()
                        .map(voters -> PlaneProxy.listOf(answer.proxies(), voters.weights()))
                        .orElse(null),
                PlaneMeasures.of(answer),
                verdict.map(PlaneVerdict::violationCount).orElse(null),
                verdict.map(region -> ListView.map(region.violations(), LetDownGroup::of))
                        .orElse(null),
                NoticeFields.of(Notices.of(answer)
                        .and(Notices.of(request.tolerance()))
                        .and(Notices.ofVoters(request.voters().voters()))
                        .and(Notices.ofArea(verdict.isPresent()))));
    }
}
