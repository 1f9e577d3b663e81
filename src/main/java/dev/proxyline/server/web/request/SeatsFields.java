package dev.proxyline.server.web.request;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Min;

/** The number of seats to fill. */
public record SeatsFields(
        @Min(1) @Schema(description = "The most proxies allowed.")
        int maxProxies) {}
