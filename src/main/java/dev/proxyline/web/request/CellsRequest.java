package dev.proxyline.web.request;

import dev.proxyline.model.TieBreak;
import dev.proxyline.number.RationalList;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The body of {@code POST /cells}. */
@Schema(description = "Candidates to lay out on the line.", example = """
        {"candidates": ["1", "35%", "0", "0.35"], "candidateNames": ["Right", "Greens", "Left", "Pirates"]}""")
public record CellsRequest(
        @NotNull RationalList candidates,
        @Nullable List<String> candidateNames,
        @Nullable TieBreak tieBreak) implements CandidateFields {}
