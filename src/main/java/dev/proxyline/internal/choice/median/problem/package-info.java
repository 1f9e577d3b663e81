/**
 * Internal: what every method is given. Start at {@link dev.proxyline.internal.choice.median.problem.MedianProblem}. The methods work on
 * costs that are rounded down to machine words, but committees are only ever compared by their exact figures, a {@code Seating}.
 * They work on a {@code Shortlist} of sites, and {@code Preferences} keeps only the keys of those. With equal votes a
 * {@code Sharing} gives the loss.
 */
@NullMarked
package dev.proxyline.internal.choice.median.problem;

import org.jspecify.annotations.NullMarked;
