package dev.proxyline.server.web.response;

import dev.proxyline.internal.model.ListView;
import dev.proxyline.server.table.Notice;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;

/** One reason why a table was refused, with all that a frontend needs to ask about it. */
@Schema(description = "One reason why a table was refused.")
public record ImportCause(
        @Schema(description = "Its kind, such as `suspected-codes`. Codes are stable, and more may come.")
        String code,

        @Schema(description = "What was found, in plain words that name no parameter. The wording may change.")
        String finding,

        @Schema(
                description =
                        "Each of these would settle it. The last is `accept`, if the file can be read as it stands.")
        List<ImportWay> ways) {

    /** One way to settle it. */
    @Schema(description = "A parameter, and the values to add to it.")
    public record ImportWay(
            @Schema(description = "The parameter's name.") String parameter,

            @Schema(description = "All the values to add; empty where only the user can know them.")
            List<String> values) {}

    public static ImportCause of(Notice reason) {
        return new ImportCause(
                reason.cause().toString(),
                reason.finding(),
                ListView.map(reason.ways(), way -> new ImportWay(way.parameter(), way.values())));
    }
}
