package dev.proxyline.server.web.response;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A notice taken apart, so that a frontend can show the finding and offer the remedy through its own controls. */
@Schema(description = "A notice in parts, for a frontend that has its own words for the parameters.")
public record NoticeDetail(
        @Schema(description = "The kind of notice, such as `merged-candidates`. Codes are stable, and more may come.")
        String code,

        @Schema(description = "What was found, in plain words that name no parameter. The wording may change.")
        String finding,

        @Schema(description = "Only where a parameter or field can change the outcome: its name.") @Nullable
        String parameter,

        @Schema(description = "Only where one is known: the value to give that parameter.") @Nullable
        String value) {}
