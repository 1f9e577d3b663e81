package dev.proxyline.plane;

import dev.proxyline.number.Whole;

/**
 * The voters who share a favourite and a proxy.
 *
 * @param proxy an index among the proxies
 * @param proxyFavorite of the proxy's nearest candidates, the farthest from the voters' favourite
 */
record Piece(Polygon voters, int favorite, int proxy, int proxyFavorite, Whole gapSquared) {}
