/**
 * Internal: finds good committees by swapping members for newcomers, and proves nothing. Start at {@link
 * dev.proxyline.internal.choice.median.swap.Kicks}, which runs a {@code SwapDescent} on a {@code Following} again and again. The {@code
 * Standings} keep the best committee by its exact figures.
 */
@NullMarked
package dev.proxyline.internal.choice.median.swap;

import org.jspecify.annotations.NullMarked;
