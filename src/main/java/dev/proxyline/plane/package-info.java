/**
 * Representative proxies in the plane: the problem, and the answers that {@link dev.proxyline.core.Proxyplane} gives.
 *
 * <p>Distances are Euclidean. Voters fill a convex region, which is the candidates' hull unless it is widened, and a group of
 * them counts when it has an area.
 */
@NullMarked
package dev.proxyline.plane;

import org.jspecify.annotations.NullMarked;
