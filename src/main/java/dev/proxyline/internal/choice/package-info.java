/**
 * Internal: who gets the seats, by index. It may change in any release.
 *
 * <p>Places and voters are only numbers here, and a choice is a set of places. Each kind of space turns its own data into this
 * package's input. Every search runs in the phases of a {@link dev.proxyline.internal.choice.SearchBudget}, which decides when it stops,
 * and keeps its best answer in an {@link dev.proxyline.internal.choice.Incumbent}, which decides whether that is optimal.
 */
@NullMarked
package dev.proxyline.internal.choice;

import org.jspecify.annotations.NullMarked;
