/**
 * Internal: from the plane's geometry to the input of the package {@code choice}. It may change in any release.
 *
 * <p>All three searches rest on one idea. A voter is a {@code Ranking} of the places by distance, each marked as serving or failing
 * them, and the first chosen place decides. {@link dev.proxyline.internal.plane.search.RegionDemands} finds the rankings that a search for
 * the fewest must all serve, and {@link dev.proxyline.internal.plane.search.LeastToleranceSearch} repeats that search at several tolerances.
 * {@link dev.proxyline.internal.plane.search.LetDownInput} gives weighted rankings to the search for the least let-down.
 *
 * <p>The package has a small exact geometry of its own ({@code ScaledPoint}, {@code ConvexPolygon}, {@code CandidateCells}), on
 * purpose: the verifier that checks its answers must share no code with it.
 */
@NullMarked
package dev.proxyline.internal.plane.search;

import org.jspecify.annotations.NullMarked;
