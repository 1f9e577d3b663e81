package dev.proxyline.server.web.response;

import dev.proxyline.core.Poll;
import dev.proxyline.election.Election;
import dev.proxyline.election.Rule;
import dev.proxyline.internal.model.ListView;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;

/** The answer of {@code POST /elect}. */
@Schema(description = "One election, held directly and through proxies.")
public record ElectionResult(
        @Schema(description = "Who wins when voters vote themselves.")
        Favorite directWinner,

        @Schema(description = "Who wins when each proxy casts the weight of its voters.")
        Favorite proxyWinner,

        @Schema(description = "The distance between the two winners.")
        Quantity gap,

        @Schema(description = "The arrangement's worst gap over all possible voters.")
        Quantity worstGap,

        @Schema(description = "Whether `gap ≤ worstGap` is a theorem for this rule. It is for Condorcet only.")
        boolean guaranteed,

        @Schema(description = "Every proxy, from left to right.")
        List<Delegation> delegations,

        @Schema(description = "The other candidates who tie for the direct win, from left to right; the nearest 100.")
        List<Favorite> directTiedWith,

        @Schema(description = "The other candidates who tie for the win by proxy, from left to right; the nearest 100.")
        List<Favorite> proxyTiedWith,

        @Schema(description = "Where the median voter stands; of two, the one on the `tieBreak` side.")
        Quantity median) {

    /** One proxy's vote. */
    @Schema(description = "The vote that one proxy casts.")
    public record Delegation(
            @Schema(description = "Where the proxy stands.") Quantity proxy,

            @Schema(description = "The candidate nearest to the proxy.")
            Favorite favorite,

            @Schema(description = "The total weight of the voters who delegate to it.")
            Quantity weight) {}

    public static ElectionResult of(Poll poll, Rule rule) {
        Election election = poll.election();
        return new ElectionResult(
                Favorite.of(election.directWinner()),
                Favorite.of(election.proxyWinner()),
                Quantity.of(election.gap()),
                Quantity.of(poll.verdict().worstGap()),
                rule.isGuaranteed(),
                ListView.of(
                        poll.verdict().proxies().size(),
                        i -> new Delegation(
                                Quantity.of(poll.verdict().proxies().get(i)),
                                Favorite.of(poll.verdict().favorites().get(i)),
                                Quantity.of(election.delegated().get(i)))),
                ListView.map(election.directTiedWith(), Favorite::of),
                ListView.map(election.proxyTiedWith(), Favorite::of),
                Quantity.of(poll.median()));
    }
}
