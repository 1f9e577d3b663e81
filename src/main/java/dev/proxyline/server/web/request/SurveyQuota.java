package dev.proxyline.server.web.request;

import dev.proxyline.model.InvalidInputException;
import dev.proxyline.survey.Quota;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Min;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A limit on the seats of one value of a group. */
@Schema(
        description =
                "How many seats the people with one value of a group must and may hold. Give `min`, `max` or both.")
public record SurveyQuota(
        @Schema(description = "The name of one of the `groups`.")
        String group,

        @Schema(description = "One of that group's values.") String value,

        @Min(0) @Schema(description = "The fewest seats. Default: 0.") @Nullable
        Integer min,

        @Min(0) @Schema(description = "The most seats. Default: any number.") @Nullable
        Integer max)
        implements ApiRequest {

    Quota toQuota(int index) {
        if (min == null && max == null) {
            throw new InvalidInputException(
                    "quotas/" + index, "Give min, max or both.", "Give a least or a greatest number of seats.");
        }
        return new Quota(
                group, value, Objects.requireNonNullElse(min, 0), Objects.requireNonNullElse(max, Integer.MAX_VALUE));
    }
}
