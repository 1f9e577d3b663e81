package dev.proxyline.model;

import dev.proxyline.number.Rational;

/** The closed interval that proxies must stay in. It may be a single point. */
public record Range(Rational from, Rational to) {

    public Range {
        if (to.isBelow(from)) {
            throw new InvalidInputException(
                    "proxyRange",
                    "proxyRange.from must not be greater than proxyRange.to.",
                    "The left end must not be greater than the right end.");
        }
    }
}
