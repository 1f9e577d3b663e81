package dev.proxyline.server.web.request;

import dev.proxyline.internal.model.Limit;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A way to sort a survey's people. */
@Schema(description = "A way to sort people, such as by gender or region.")
public record SurveyGroup(
        @Schema(description = "What quotas and the answer call it.")
        String name,

        @LimitedBy(Limit.MAX_SURVEY_ROWS)
        @AlsoLimitedBy(Limit.MAX_SURVEY_GROUP_VALUES)
        @Schema(description = "A text for each row, or `null` for a person who has none. Letter case counts.")
        List<@Nullable String> values)
        implements ApiRequest {}
