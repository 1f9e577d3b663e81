package dev.proxyline.server.web.response;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.proxyline.internal.model.ListView;
import dev.proxyline.model.Setup;
import dev.proxyline.model.VoterReview;
import dev.proxyline.number.Rational;
import dev.proxyline.server.service.SolverService;
import dev.proxyline.server.web.request.VerifyRequest;
import dev.proxyline.verify.Breach;
import dev.proxyline.verify.Review;
import dev.proxyline.verify.Verdict;
import dev.proxyline.verify.Violation;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The answer of {@code POST /verify}. */
@Schema(
        name = "Verification",
        description = "The verdict on an arrangement, for all voters between the extreme candidates.")
public record ReviewResponse(
        @Schema(
                description =
                        "Whether every voter's favourite is within the tolerance of their proxy's. `margin`, `topK` and the tie rule count; the side constraints do not.")
        boolean representative,

        @Schema(description = "Whether it is representative and meets every side constraint.")
        boolean acceptable,

        @Schema(description = "Which proxy breaks which side constraint.")
        List<BrokenConstraint> breaches,

        @Schema(description = "The share of the span whose voters are let down.")
        Quantity letDownShare,

        @JsonUnwrapped LineVoters voters,

        @Schema(description = "The greatest distance between a voter's favourite and their proxy's favourite.")
        Quantity worstGap,

        @Schema(description = "The greatest distance between a voter and their proxy.")
        Quantity worstVoterDistance,

        @Schema(description = "How many stretches of voters are let down.")
        int violationCount,

        @Schema(description = "Up to `maxViolations` of them, worst first.")
        List<Witness> violations,

        @Schema(description = "Only with `maxVoterDistance`: whether every voter is that near their proxy.") @Nullable
        Boolean withinDistance,

        @Schema(description = "Only with `maxVoterDistance`: a voter who is farthest from their proxy.") @Nullable
        Quantity farthestVoter,

        @Schema(description = "Only with `explain` or `voters`: the distinct proxies, from left to right.") @Nullable
        List<PlacedProxy> proxies,

        @Schema(description = "Only with `explain`: the points halfway between neighbouring proxies.") @Nullable
        List<Quantity> bisectors,

        @JsonUnwrapped NoticeFields notices) {

    /** A {@link Breach}. */
    @Schema(name = "Breach", description = "A proxy that breaks a side constraint.")
    public record BrokenConstraint(
            @Schema(
                    description =
                            "The request field: `placement`, `sites`, `proxyRange`, `maxVoterDistance` or `fixedProxies`.")
            String constraint,

            @Schema(description = "The proxy; for `fixedProxies`, the one that is missing.")
            Quantity proxy,

            @Schema(description = "What is wrong, for people to read.")
            String detail) {

        static BrokenConstraint of(Breach breach) {
            return new BrokenConstraint(
                    breach.constraint().toString(),
                    Quantity.of(breach.proxy()),
                    breach.constraint().detail());
        }
    }

    /** A {@link Violation}. */
    @Schema(name = "Violation", description = "A stretch of voters who are let down alike.")
    public record Witness(
            @Schema(description = "One of them, strictly between `from` and `to`, to check by hand.")
            Quantity voter,

            @Schema(description = "Where the stretch begins.")
            Quantity from,

            @Schema(description = "Where the stretch ends.") Quantity to,

            @Schema(description = "The candidate nearest to these voters.")
            Favorite voterFavorite,

            @Schema(description = "The proxy nearest to them.")
            Quantity proxy,

            @Schema(
                    description =
                            "The candidate nearest to that proxy; with a `margin`, to the end of it that is worse.")
            Favorite proxyFavorite,

            @Schema(
                    description =
                            "The distance between the two favourites (with `topK`, the two lists), which exceeds the tolerance.")
            Quantity gap,

            @Schema(description = "Only with `topK` above 1: these voters' nearest candidates, from left to right.")
            @Nullable
            List<Favorite> favorites,

            @Schema(description = "Only with `topK` above 1: their proxy's.") @Nullable
            List<Favorite> proxyFavorites) {

        static Witness of(Violation violation) {
            return new Witness(
                    Quantity.of(violation.voter()),
                    Quantity.of(violation.from()),
                    Quantity.of(violation.to()),
                    Favorite.of(violation.voterFavorite()),
                    Quantity.of(violation.proxy()),
                    Favorite.of(violation.proxyFavorite()),
                    Quantity.of(violation.gap()),
                    Favorite.several(violation.voterFavorites()),
                    Favorite.several(violation.proxyFavorites()));
        }
    }

    public static ReviewResponse of(SolverService.Findings findings, Setup setup, VerifyRequest request) {
        Review review = findings.review();
        Verdict verdict = review.verdict();
        Rational maxVoterDistance = setup.constraints().maxVoterDistance();
        boolean explain = Boolean.TRUE.equals(request.explain());
        List<Rational> weights = findings.voters().map(VoterReview::weights).orElse(List.of());
        return new ReviewResponse(
                verdict.representative(),
                review.acceptable(),
                ListView.map(review.breaches(), BrokenConstraint::of),
                Quantity.of(review.letDownShare()),
                LineVoters.of(findings.voters(), request.voters().details()),
                Quantity.of(verdict.worstGap()),
                Quantity.of(verdict.worstVoterDistance()),
                verdict.violationCount(),
                ListView.map(verdict.violations(), Witness::of),
                maxVoterDistance == null ? null : !verdict.worstVoterDistance().isAbove(maxVoterDistance),
                maxVoterDistance == null ? null : Quantity.of(verdict.farthestVoter()),
                explain || findings.voters().isPresent()
                        ? PlacedProxy.listOf(setup, verdict.proxies(), verdict.favorites(), weights, explain)
                        : null,
                explain ? ListView.map(verdict.proxies().midpoints(), Quantity::of) : null,
                NoticeFields.of(Notices.ofMerged(setup.candidates())
                        .and(Notices.of(request.tolerance()))
                        .and(Notices.ofVoters(request.voters().voters()))));
    }
}
