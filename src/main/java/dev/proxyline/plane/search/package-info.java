/**
 * Internal: the searches in the plane. It may change in any release.
 *
 * <p>All three rest on one idea. A voter is a {@code Ranking} of the places by distance, each marked as serving or failing
 * them, and the first chosen place decides. {@link dev.proxyline.plane.search.FewestSearch} lets no ranking down, {@link
 * dev.proxyline.plane.search.LeastToleranceSearch} repeats that at several tolerances, and {@link
 * dev.proxyline.plane.search.LeastLetDownSearch} lets the least weight down.
 *
 * <p>The package has a small exact geometry of its own ({@code Spot}, {@code Patch}, {@code CandidateCells}), on purpose: the
 * verifier that checks its answers must share no code with it.
 */
@NullMarked
package dev.proxyline.plane.search;

import org.jspecify.annotations.NullMarked;
