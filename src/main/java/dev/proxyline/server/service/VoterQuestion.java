package dev.proxyline.server.service;

import dev.proxyline.internal.model.Counted;

/**
 * Whom a request counts, and whether its answer is going to list them one by one.
 *
 * @param <V> the real voters of the line or the plane
 */
public record VoterQuestion<V>(Counted<V> counted, boolean listed) {}
