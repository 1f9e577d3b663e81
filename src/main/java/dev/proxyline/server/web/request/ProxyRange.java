package dev.proxyline.server.web.request;

import dev.proxyline.number.Rational;
import io.swagger.v3.oas.annotations.media.Schema;

/** The {@code proxyRange} of a request. */
@Schema(description = "A stretch of the line, both ends included.")
public record ProxyRange(
        @Schema(description = "The left end.") Rational from,

        @Schema(description = "The right end; not less than `from`.")
        Rational to)
        implements ApiRequest {}
