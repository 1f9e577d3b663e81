package dev.proxyline.server.web.request;

import dev.proxyline.model.TieBreak;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One tie direction for the whole line. */
public record TieBreakFields(
        @Schema(
                description =
                        "Which of two equally near points wins, for voters and proxies alike. Default: `left`, but it must be given where it decides a committee for real `voters`, or the winner of `/elect`.")
        @Nullable
        TieBreak tieBreak) {

    public TieBreak toTieBreak() {
        return Objects.requireNonNullElse(tieBreak, TieBreak.LEFT);
    }
}
