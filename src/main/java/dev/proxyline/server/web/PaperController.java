package dev.proxyline.server.web;

import dev.proxyline.internal.number.NumberParser;
import dev.proxyline.model.InvalidInputException;
import dev.proxyline.model.Placement;
import dev.proxyline.number.Rational;
import dev.proxyline.server.service.InstanceService;
import dev.proxyline.server.service.InstanceService.Counterexample;
import dev.proxyline.server.service.Job;
import dev.proxyline.server.service.Limits;
import dev.proxyline.server.web.json.Values;
import dev.proxyline.server.web.problem.ProblemException;
import dev.proxyline.server.web.problem.ProblemType;
import dev.proxyline.server.web.response.Bounds;
import dev.proxyline.server.web.response.Examples;
import dev.proxyline.server.web.response.HardInstance;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ClassPathResource;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

@RestController
@RequestMapping(path = "/api/v1", produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Paper")
final class PaperController {

    private static final String RESTRICTED = "restricted-lower-bound";
    private static final String UNRESTRICTED = "unrestricted-lower-bound";
    private static final String EVEN_SPACING = "evenly-spaced-failure";
    private static final String THETA = "The tolerance as a share of the span: greater than 0 and less than 1.";

    private final InstanceService instances;
    private final NumberParser numbers;
    private final JsonNode examples;

    PaperController(InstanceService instances, Limits limits, JsonMapper json) throws IOException {
        this.instances = instances;
        numbers = limits.numbers();
        examples = json.readTree(new ClassPathResource("starting-instances.json").getContentAsByteArray());
    }

    @GetMapping("/bounds")
    @Operation(
            summary = "Worst-case numbers of proxies",
            description =
                    "The paper's bounds over all sets of candidates and the exact worst case, for θ of at least 1e-18.")
    Bounds bounds(@Parameter(description = THETA, example = "1/10") @RequestParam String theta) {
        return Bounds.of(Values.number(theta, numbers, "theta"));
    }

    @GetMapping("/instances/{family}")
    @Operation(
            summary = "The paper's hard instances",
            description = "Candidates that need the worst-case number of proxies, or that defeat even spacing.")
    HardInstance instance(
            @Parameter(
                            description = "Which construction.",
                            example = RESTRICTED,
                            schema = @Schema(allowableValues = {RESTRICTED, UNRESTRICTED, EVEN_SPACING}))
                    @PathVariable
                    String family,
            @Parameter(description = THETA, example = "1/4") @RequestParam String theta,
            @Parameter(
                            description = "For `evenly-spaced-failure` only: how many proxies, at least 2.",
                            schema = @Schema(type = "integer", format = "int32"))
                    @RequestParam(required = false)
                    @Nullable
                    String proxyCount,
            @RequestAttribute Job job) {
        Placement placement = switch (family.toLowerCase(Locale.ROOT)) {
            case RESTRICTED -> Placement.RESTRICTED;
            case UNRESTRICTED -> Placement.UNRESTRICTED;
            case EVEN_SPACING -> null;
            default ->
                throw new ProblemException(
                        ProblemType.NOT_FOUND,
                        "The families are " + RESTRICTED + ", " + UNRESTRICTED + " and " + EVEN_SPACING + ".");
        };
        Rational share = Values.number(theta, numbers, "theta");
        if (placement != null && proxyCount == null) {
            return new HardInstance(instances.lowerBound(placement, share, job), share, placement, null);
        }
        if (placement == null && proxyCount != null) {
            Counterexample failure =
                    instances.evenSpacingFailure(share, Values.count(proxyCount, numbers, "proxyCount"), job);
            return new HardInstance(failure.candidates(), share, null, failure.proxies());
        }
        throw new InvalidInputException(
                "proxyCount",
                "Give proxyCount for " + EVEN_SPACING + ", and for no other family.",
                "Only evenly spaced proxies take a number of proxies, and they need one.");
    }

    @GetMapping("/examples")
    @Operation(summary = "Instances to start from", description = "Real party systems and the paper's figures.")
    @ApiResponse(
            responseCode = "200",
            description = "OK",
            content = @Content(schema = @Schema(implementation = Examples.class)))
    JsonNode examples() {
        return examples;
    }
}
