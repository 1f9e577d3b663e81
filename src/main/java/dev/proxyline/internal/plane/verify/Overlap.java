package dev.proxyline.internal.plane.verify;

import dev.proxyline.number.Whole;

/**
 * The voters who share a favourite and a proxy: the common part of a candidate's cell and a proxy's.
 *
 * @param proxy an index among the proxies
 * @param proxyFavorite of the proxy's nearest candidates, the farthest from the voters' favourite
 */
record Overlap(Polygon voters, int favorite, int proxy, int proxyFavorite, Whole gapSquared) {}
