/**
 * Internal: fills an exact number of seats so that a weighted sum over the voters is least. This is the p-median problem, with
 * the voters' own order of preference, quotas, and limits on the share that a proxy carries. Voters and sites are indices.
 *
 * <p>Start at {@link dev.proxyline.internal.choice.median.MedianSearch}, which has the phases. The methods work on costs that are rounded
 * down to machine words, so every bound is true. Committees are only ever compared by their exact figures.
 */
@NullMarked
package dev.proxyline.internal.choice.median;

import org.jspecify.annotations.NullMarked;
