/**
 * Representative proxies in the plane. Voters fill the candidates' convex hull, distances are Euclidean, and a group of
 * voters counts when it has positive area. {@link dev.proxyline.plane.PlaneVerifier} checks proxies that stand anywhere,
 * and {@link dev.proxyline.plane.PlaneSolver} finds the fewest that stand on candidates. All geometry is in integers.
 */
@NullMarked
package dev.proxyline.plane;

import org.jspecify.annotations.NullMarked;
