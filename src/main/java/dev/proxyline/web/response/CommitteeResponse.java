package dev.proxyline.web.response;

import dev.proxyline.core.Committee;
import dev.proxyline.core.LetDownCurve;
import dev.proxyline.model.ListView;
import dev.proxyline.verify.Verdict;
import dev.proxyline.web.request.GivenTolerance;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The answer of {@code POST /minimize-let-down}. */
@Schema(name = "Committee", description = "The proxies who let down the least. Every figure is the verifier's.")
public record CommitteeResponse(
        @Schema(description = "The number of proxies. It is below `maxProxies` where more would gain nothing.")
        int proxyCount,

        @Schema(
                description =
                        "Whether it is proved that no arrangement within `maxProxies` lets down less. On the line it always is.")
        boolean optimal,

        @Schema(description = "The proxies, from left to right.")
        List<PlacedProxy> proxies,

        @Schema(description = "The points halfway between neighbouring proxies, where voters change proxy.")
        List<Quantity> bisectors,

        @Schema(description = "The tolerance as a share of the candidates' span, at most 1.")
        Quantity theta,

        @Schema(description = "The tolerance in the candidates' units.")
        Quantity tolerance,

        @Schema(
                description =
                        "The greatest distance, over all possible voters, between their favourite and their proxy's favourite.")
        Quantity worstGap,

        @Schema(
                description =
                        "Whether no possible voter is let down. It can be false although none of the given `voters` is.")
        boolean representative,

        @Schema(
                description =
                        "The share of the span whose voters are let down. Without `voters`, this is what was minimised.")
        Quantity letDownShare,

        @Schema(description = "Only with `voters`: the weight of those who are let down, which is what was minimised.")
        @Nullable
        Quantity letDownWeight,

        @Schema(description = "Only with `voters`: the weight of them all.") @Nullable
        Quantity totalWeight,

        @Schema(
                description =
                        "Only with `curve`: one point for each number of seats, from the fewest that hold the `fixedProxies` up to `maxProxies`. It never rises.")
        @Nullable
        List<LetDownPoint> curve,

        @Schema(description = "Only where there are any: remarks for people to read. Their wording may change.")
        @Nullable
        List<String> notices,

        @Schema(description = Notices.DETAILS) @Nullable List<NoticeDetail> noticeDetails) {

    public static CommitteeResponse of(LetDownCurve answer, GivenTolerance given) {
        Committee committee = answer.committee();
        Verdict verdict = committee.review().verdict();
        boolean hasVoters = !committee.weights().isEmpty();
        Notices notices = Notices.ofMerged(committee.setup().candidates())
                .and(Notices.ofTies(verdict.dependsOnTies()))
                .and(Notices.of(given));
        return new CommitteeResponse(
                verdict.proxies().size(),
                true,
                PlacedProxy.listOf(committee.setup(), verdict.proxies(), verdict.favorites(), committee.weights()),
                ListView.map(verdict.proxies().midpoints(), Quantity::of),
                Quantity.of(committee.tolerance().theta()),
                Quantity.of(committee.tolerance().distance()),
                Quantity.of(verdict.worstGap()),
                verdict.representative(),
                Quantity.of(committee.review().letDownShare()),
                hasVoters ? Quantity.of(committee.letDown()) : null,
                hasVoters ? Quantity.of(committee.total()) : null,
                answer.points().isEmpty()
                        ? null
                        : ListView.map(
                                answer.points(),
                                point -> LetDownPoint.of(point.maxProxies(), point.letDown(), hasVoters, true)),
                notices.textsOrNull(),
                notices.detailsOrNull());
    }
}
