package dev.proxyline.server.service;

/**
 * What a request for the least let-down asks, besides its problem and its tolerance.
 *
 * @param <V> the real voters of the line or the plane
 */
public record LetDownQuestion<V>(int seats, VoterQuestion<V> voters, boolean withCurve) {}
