package dev.proxyline.server.web.response;

import dev.proxyline.internal.model.ListView;
import dev.proxyline.model.Candidates;
import dev.proxyline.model.TieBreak;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;

/** The answer of {@code POST /cells}. */
@Schema(description = "The line, divided by which candidate is the favourite.")
public record Cells(
        @Schema(description = "One for each distinct position, from left to right.")
        List<Cell> cells,

        @Schema(
                description =
                        "The points halfway between neighbouring candidates, where one cell ends and the next begins.")
        List<Quantity> bisectors,

        @Schema(description = "To which side a voter exactly on a bisector belongs.")
        TieBreak tieBreak) {

    /** One candidate's share of the line. */
    @Schema(description = "The voters who favour one candidate.")
    public record Cell(
            @Schema(description = "Their favourite.") Favorite favorite,

            @Schema(description = "The places in the request's `candidates`, from 0, that hold this position.")
            List<Integer> indices) {}

    public static Cells of(Candidates candidates, TieBreak tieBreak) {
        return new Cells(
                ListView.of(
                        candidates.size(), i -> new Cell(Favorite.of(candidates.get(i)), candidates.inputIndices(i))),
                ListView.map(candidates.positions().midpoints(), Quantity::of),
                tieBreak);
    }
}
