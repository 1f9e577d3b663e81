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
public record LetDownAnswer<C extends Delegates<?>>(C committee, Optional<List<CurvePoint>> curve) {}
