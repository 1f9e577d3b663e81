package dev.proxyline.web.response;

import dev.proxyline.service.Example;
import dev.proxyline.web.request.SolveRequest;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;

/** The answer of {@code GET /examples}. */
@Schema(description = "Instances to start from.")
public record Examples(
        @Schema(description = "Real party systems first, then the paper's figures.")
        List<Entry> examples) {

    /** An {@link Example}. */
    @Schema(name = "Example", description = "One instance and where it comes from.")
    public record Entry(
            @Schema(description = "A stable identifier.") String id,
            @Schema(description = "A short name for menus.") String title,
            @Schema(description = "What it shows.") String description,
            @Schema(description = "Whom to credit.") String source,

            @Schema(description = "A body ready to post to `/solve`.")
            SolveRequest request) {

        static Entry of(Example example) {
            SolveRequest request =
                    SolveRequest.of(example.candidates(), example.names(), example.theta(), example.placement());
            return new Entry(example.id(), example.title(), example.description(), example.source(), request);
        }
    }

    public static Examples all() {
        return new Examples(Example.ALL.stream().map(Entry::of).toList());
    }
}
