package dev.proxyline.server.web.response;

import dev.proxyline.internal.model.ListView;
import dev.proxyline.model.Arrangement;
import dev.proxyline.model.Interval;
import dev.proxyline.model.Placement;
import dev.proxyline.model.TieBreak;
import dev.proxyline.number.RationalList;
import dev.proxyline.server.service.SolverService;
import dev.proxyline.server.web.request.ToleranceFields;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An {@link Arrangement}, with what single routes add to it. */
@Schema(name = "Arrangement", description = "Proxies that have passed the verifier.")
public record ArrangementResponse(
        @Schema(description = "Where proxies were allowed to stand.")
        Placement placement,

        @Schema(description = "The tie direction under which the arrangement holds.")
        TieBreak tieBreak,

        @Schema(description = "The tolerance as a share of the candidates' span, at most 1.")
        Quantity theta,

        @Schema(description = "The tolerance in the candidates' units.")
        Quantity tolerance,

        @Schema(description = "The number of proxies.") int proxyCount,

        @Schema(description = "Whether the number of proxies is known to be the least.")
        boolean optimal,

        @Schema(description = "The proxies, from left to right.")
        List<PlacedProxy> proxies,

        @Schema(description = "The points halfway between neighbouring proxies, where voters change proxy.")
        List<Quantity> bisectors,

        @Schema(
                description =
                        "The greatest distance, over all voters, between their favourite and their proxy's favourite.")
        Quantity worstGap,

        @Schema(description = "Remarks for people to read. Their wording may change.")
        List<String> notices,

        @Schema(description = Notices.DETAILS) List<NoticeDetail> noticeDetails,

        @Schema(
                description =
                        "Only with `explain`: for each proxy, the places that it can take and no earlier proxy could, given the voters to its left. The search stays within one span of the extreme candidates, unless a margin or a side constraint leads farther.")
        @Nullable
        List<List<FeasibleInterval>> feasibilitySets,

        @Schema(
                description =
                        "Only from `/approximate`: the most proxies that the construction can use at this θ. Below θ = 1e-18, the most for this many candidates.")
        @Nullable
        Long guaranteedMaxProxies,

        @Schema(description = "Only with `prove`. From `/minimize-theta` it is about θ, and is left out where θ is 0.")
        @Nullable
        MinimalityProof proof) {

    /** One part of a feasibility set. */
    @Schema(description = "A stretch of the line; a single point where both ends are equal.")
    public record FeasibleInterval(
            @Schema(description = "The left end.") Quantity from,
            @Schema(description = "The right end.") Quantity to,

            @Schema(description = "Whether the left end is included.")
            boolean fromClosed,

            @Schema(description = "Whether the right end is included.")
            boolean toClosed) {

        static FeasibleInterval of(Interval interval) {
            return new FeasibleInterval(
                    Quantity.of(interval.from()),
                    Quantity.of(interval.to()),
                    interval.fromClosed(),
                    interval.toClosed());
        }
    }

    /** An arrangement with neither feasibility sets nor a proof. */
    public static ArrangementResponse of(Arrangement arrangement, ToleranceFields request, @Nullable Long guarantee) {
        return of(new SolverService.Answer(arrangement, List.of(), null), Notices.of(request), guarantee);
    }

    /** An answer at a tolerance that the request gave. */
    public static ArrangementResponse of(SolverService.Answer answer, ToleranceFields request) {
        return of(answer, Notices.of(request), null);
    }

    /** An answer at a tolerance that was computed. */
    public static ArrangementResponse of(SolverService.Answer answer) {
        return of(answer, Notices.NONE, null);
    }

    private static ArrangementResponse of(SolverService.Answer answer, Notices onTolerance, @Nullable Long guarantee) {
        Arrangement arrangement = answer.arrangement();
        List<List<Interval>> sets = answer.feasibilitySets();
        RationalList proxies = arrangement.proxies();
        Notices notices = Notices.of(arrangement).and(onTolerance);
        return new ArrangementResponse(
                arrangement.setup().placement(),
                arrangement.setup().tieBreak(),
                Quantity.of(arrangement.tolerance().theta()),
                Quantity.of(arrangement.tolerance().distance()),
                proxies.size(),
                arrangement.optimal(),
                PlacedProxy.listOf(arrangement.setup(), proxies, arrangement.favorites(), List.of(), true),
                ListView.map(proxies.midpoints(), Quantity::of),
                Quantity.of(arrangement.worstGap()),
                notices.texts(),
                notices.details(),
                sets.isEmpty() ? null : ListView.map(sets, set -> ListView.map(set, FeasibleInterval::of)),
                guarantee,
                MinimalityProof.orNull(answer.proof()));
    }
}
