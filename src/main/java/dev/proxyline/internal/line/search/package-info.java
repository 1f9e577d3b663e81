/**
 * The exact optimisers for the line. {@link dev.proxyline.internal.line.search.FewestProxies} answers the problem of
 * <i>Representative Proxy Voting</i>, and {@link dev.proxyline.internal.line.search.LeastTolerance} its dual. Both run one of two
 * sweeps, {@code RestrictedDp} or {@code FeasibilitySets}, on an integer lattice. {@link
 * dev.proxyline.internal.line.search.LeastLetDown} finds who lets down the least, where the seats cannot serve everyone.
 */
@NullMarked
package dev.proxyline.internal.line.search;

import org.jspecify.annotations.NullMarked;
