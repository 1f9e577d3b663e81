/**
 * Representative proxies in the plane: the problem, and the answers that {@link dev.proxyline.core.Proxyplane} gives.
 *
 * <p>Distances are Euclidean. Voters fill a convex region, which is the candidates' hull unless it is widened, and a group of
 * them counts when it has an area. {@link dev.proxyline.plane.PlaneVerifier} checks proxies with the package {@code geometry}, and
 * {@link dev.proxyline.plane.PlaneSolver} finds them with the package {@code search}. Those two are internal, and share no code.
 */
@NullMarked
package dev.proxyline.plane;

import org.jspecify.annotations.NullMarked;
