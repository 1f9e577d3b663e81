package dev.proxyline.server.web.request;

import dev.proxyline.internal.model.Limit;
import dev.proxyline.number.Rational;
import dev.proxyline.survey.Question;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One column of a survey's answers. */
@Schema(description = "A question of a survey.")
public record SurveyQuestion(
        @Schema(description = "What the answer calls it.") @Nullable
        String name,

        @Schema(description = "How much it counts in a distance; above 0. Default: 1.") @Nullable
        Rational weight,

        @Schema(
                description =
                        "On a `scale`, the default, answers differ by a share of its length. On a `choice` they differ wholly or not at all.")
        Question.@Nullable Kind kind,

        @Schema(description = "A scale's lower end. Default: the least answer.") @Nullable
        Rational from,

        @Schema(description = "A scale's upper end. Default: the greatest answer.") @Nullable
        Rational to,

        @LimitedBy(Limit.MAX_SURVEY_GROUP_VALUES)
        @Schema(
                description =
                        "A choice's words for the answers 0, 1, 2… With them, no other answer is allowed. A scale with `from` and `to` may have one for each step of 1.")
        @Nullable
        List<String> labels)
        implements ApiRequest {

    Question toQuestion() {
        return new Question(
                name,
                Objects.requireNonNullElse(weight, Rational.ONE),
                Objects.requireNonNullElse(kind, Question.Kind.SCALE),
                from,
                to,
                Objects.requireNonNullElse(labels, List.of()));
    }
}
