package dev.proxyline.web.response;

import dev.proxyline.model.ListView;
import dev.proxyline.number.Rational;
import dev.proxyline.verify.Verdict;
import dev.proxyline.verify.Violation;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The answer of {@code POST /verify}. */
@Schema(description = "The verdict on an arrangement, for all voters between the extreme candidates.")
public record Verification(
        @Schema(
                description =
                        "Whether every voter's favourite is within the tolerance of their proxy's. `maxVoterDistance` has no part in it.")
        boolean representative,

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

        @Schema(description = "Only with `explain`: the distinct proxies, from left to right.") @Nullable
        List<PlacedProxy> proxies,

        @Schema(description = "Only with `explain`: the points halfway between neighbouring proxies.") @Nullable
        List<Quantity> bisectors) {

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

            @Schema(description = "The candidate nearest to that proxy.")
            Favorite proxyFavorite,

            @Schema(description = "The distance between the two favourites, which exceeds the tolerance.")
            Quantity gap) {

        static Witness of(Violation violation) {
            return new Witness(
                    Quantity.of(violation.voter()),
                    Quantity.of(violation.from()),
                    Quantity.of(violation.to()),
                    Favorite.of(violation.voterFavorite()),
                    Quantity.of(violation.proxy()),
                    Favorite.of(violation.proxyFavorite()),
                    Quantity.of(violation.gap()));
        }
    }

    public static Verification of(Verdict verdict, @Nullable Rational maxVoterDistance, boolean explain) {
        return new Verification(
                verdict.representative(),
                Quantity.of(verdict.worstGap()),
                Quantity.of(verdict.worstVoterDistance()),
                verdict.violationCount(),
                ListView.map(verdict.violations(), Witness::of),
                maxVoterDistance == null ? null : !verdict.worstVoterDistance().isAbove(maxVoterDistance),
                maxVoterDistance == null ? null : Quantity.of(verdict.farthestVoter()),
                explain ? PlacedProxy.listOf(verdict.proxies(), verdict.favorites()) : null,
                explain ? ListView.map(verdict.proxies().midpoints(), Quantity::of) : null);
    }
}
