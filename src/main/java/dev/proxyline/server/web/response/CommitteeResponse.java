package dev.proxyline.server.web.response;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.proxyline.core.Committee;
import dev.proxyline.internal.model.ListView;
import dev.proxyline.server.service.LetDownAnswer;
import dev.proxyline.server.web.request.LetDownRequest;
import dev.proxyline.verify.Verdict;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;

/** The answer of {@code POST /minimize-let-down}. */
@Schema(
        name = "Committee",
        description =
                "The proxies who let down the least, the fewest who do so, and with `voters` the nearest to them of all such committees. Every loss, weight and distance is the verifier's.")
public record CommitteeResponse(
        @JsonUnwrapped CommitteeFields seats,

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

        @JsonUnwrapped LineVoters voters,
        @JsonUnwrapped NoticeFields notices) {

    public static CommitteeResponse of(LetDownAnswer<Committee> answer, LetDownRequest request) {
        Committee committee = answer.committee();
        Verdict verdict = committee.review().verdict();
        return new CommitteeResponse(
                CommitteeFields.of(answer),
                PlacedProxy.listOf(
                        committee.setup(), verdict.proxies(), verdict.favorites(), committee.weights(), true),
                ListView.map(verdict.proxies().midpoints(), Quantity::of),
                Quantity.of(committee.tolerance().theta()),
                Quantity.of(committee.tolerance().distance()),
                Quantity.of(verdict.worstGap()),
                verdict.representative(),
                Quantity.of(committee.review().letDownShare()),
                LineVoters.of(committee.voters(), request.voters().details()),
                NoticeFields.of(Notices.ofMerged(committee.setup().candidates())
                        .and(Notices.ofTies(verdict.dependsOnTies()))
                        .and(Notices.of(request.tolerance()))
                        .and(Notices.ofVoters(request.voters().voters()))
                        .and(Notices.of(committee, request.seats().maxProxies()))));
    }
}
