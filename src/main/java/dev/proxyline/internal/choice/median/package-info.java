/**
 * Internal: fills an exact number of seats so that a weighted sum over the voters is least. This is the p-median problem, with
 * the voters' own order of preference, quotas, and limits on the share that a proxy carries. Voters and sites are indices.
 *
 * <p>Start at {@link dev.proxyline.internal.choice.median.MedianSearch}, which has the phases. It draws on these packages:
 *
 * <ul>
 *   <li>{@code problem} states the problem, exactly and in machine words.
 *   <li>{@code quota} finds some committee that meets the quotas, or refutes them.
 *   <li>{@code swap} finds good committees.
 *   <li>{@code bound} proves that none is better.
 * </ul>
 */
@NullMarked
package dev.proxyline.internal.choice.median;

import org.jspecify.annotations.NullMarked;
