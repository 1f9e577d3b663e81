package dev.proxyline.server.web.request;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.media.Schema;

/** The body of {@code POST /cells}. */
@Schema(description = "Candidates to lay out on the line.", example = """
        {"candidates": ["1", "35%", "0", "0.35"], "candidateNames": ["Right", "Greens", "Left", "Pirates"]}""")
public record CellsRequest(
        @JsonUnwrapped CandidateFields candidates,
        @JsonUnwrapped TieBreakFields ties) implements ApiRequest {}
