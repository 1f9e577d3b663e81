/**
 * The exact optimisers. {@link dev.proxyline.solver.FewestProxies} answers the problem of <i>Representative Proxy
 * Voting</i> and {@link dev.proxyline.solver.LeastTolerance} its dual. Both run one of two sweeps, {@code RestrictedDp} or
 * {@code FeasibilitySets}, on an integer lattice.
 */
@NullMarked
package dev.proxyline.solver;

import org.jspecify.annotations.NullMarked;
