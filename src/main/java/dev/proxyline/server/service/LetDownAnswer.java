package dev.proxyline.server.service;

import dev.proxyline.model.CurvePoint;
import dev.proxyline.model.Delegates;
import java.util.List;
import java.util.Optional;

/**
 * The proxies who let down the least, and the curve if it was asked for.
 *
 * @param <C> the committee of the line or the plane
 */
public record LetDownAnswer<C extends Delegates<?>>(C committee, Optional<List<CurvePoint>> curve) {

    static <C extends Delegates<?>> LetDownAnswer<C> of(C committee) {
        return new LetDownAnswer<>(committee, Optional.empty());
    }

    static <C extends Delegates<?>> LetDownAnswer<C> of(C committee, List<CurvePoint> points) {
        return new LetDownAnswer<>(committee, Optional.of(List.copyOf(points)));
    }
}
