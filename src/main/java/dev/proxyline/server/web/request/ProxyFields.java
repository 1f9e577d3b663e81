package dev.proxyline.server.web.request;

import dev.proxyline.internal.model.Limit;
import dev.proxyline.number.RationalList;
import io.swagger.v3.oas.annotations.media.Schema;

/** The proxies of a request that brings its own. */
public record ProxyFields(
        @LimitedBy(Limit.MAX_PROXIES)
        @Schema(
                description =
                        "Proxy positions in any order; equal ones count once. Send the `exact` values of an answer: rounding lets some voters down.")
        RationalList proxies) {}
