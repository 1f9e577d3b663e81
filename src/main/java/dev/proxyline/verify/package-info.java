/**
 * The definition of representation, applied to every voter at once. This package shares no code or reasoning with the
 * solvers or the constructions: it is their check.
 */
@NullMarked
package dev.proxyline.verify;

import org.jspecify.annotations.NullMarked;
