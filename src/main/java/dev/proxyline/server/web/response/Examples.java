package dev.proxyline.server.web.response;

import dev.proxyline.number.RationalList;
import dev.proxyline.server.web.request.SolveRequest;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The schema of the answer of {@code GET /examples}. The answer itself is the resource {@code starting-instances.json}. */
@Schema(description = "Instances to start from.")
public record Examples(
        @Schema(description = "Real party systems first, then the paper's figures.")
        List<Entry> examples) {

    /** An instance to start from: a real party system, or one of the paper's figures. */
    @Schema(name = "Example", description = "One instance and where it comes from.")
    public record Entry(
            @Schema(description = "A stable identifier.") String id,
            @Schema(description = "A short name for menus.") String title,
            @Schema(description = "What it shows.") String description,
            @Schema(description = "Whom to credit.") String source,

            @Schema(description = "A body ready to post to `/solve`.")
            SolveRequest request,

            @Schema(
                    description =
                            "Where its point lies: `election`, `violations`, `constructions`, `placements` or `proof`. More may be added.")
            String focus,

            @Schema(description = "What the positions measure, if they are real.") @Nullable
            String scale,

            @Schema(description = "An arrangement that lets voters down, ready to post to `/verify`.") @Nullable
            RationalList proxies,

            @Schema(description = "The voters of a real election.") @Nullable
            Voters electorate) {}

    /** The voters of an {@link Entry}. */
    @Schema(name = "ExampleElectorate", description = "Voters, ready to post to `/elect` and `/verify`.")
    public record Voters(
            @Schema(description = "One group of voters for each party, at its position.")
            RationalList voters,

            @Schema(description = "The parties' percentages of the vote. Parties that are left out make up the rest.")
            RationalList voterWeights,

            @Schema(description = "Whom to credit.") String source) {}
}
