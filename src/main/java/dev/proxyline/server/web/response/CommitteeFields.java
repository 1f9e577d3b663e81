package dev.proxyline.server.web.response;

import dev.proxyline.internal.model.ListView;
import dev.proxyline.model.Delegates;
import dev.proxyline.server.service.LetDownAnswer;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the answers of both routes for the least let-down say about their seats. */
public record CommitteeFields(
        @Schema(description = "The number of proxies. It is below `maxProxies` where more would let down no less.")
        int proxyCount,

        @Schema(
                description =
                        "Whether it is proved that no arrangement within `maxProxies` lets down less, and that no smaller one lets down as little. On the line it always is. In the plane it is with up to twenty places, unless the search was cut short.")
        boolean optimal,

        @Schema(
                description =
                        "Only with `curve`: one point for each number of seats, from the fewest that hold the `fixedProxies` up to `maxProxies`. It never rises.")
        @Nullable
        List<LetDownPoint> curve) {

    static CommitteeFields of(LetDownAnswer<?> answer) {
        Delegates<?> committee = answer.committee();
        boolean hasVoters = committee.voters().isPresent();
        return new CommitteeFields(
                committee.positions().size(),
                committee.optimal(),
                answer.curve()
                        .map(points -> ListView.map(points, point -> LetDownPoint.of(point, hasVoters)))
                        .orElse(null));
    }
}
