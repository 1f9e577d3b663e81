/**
 * The check of every answer on the line, and its result, a {@link dev.proxyline.verify.Review}. It applies the
 * definition of representation to all voters at once, and shares no code or reasoning with the solvers or the
 * constructions.
 */
@NullMarked
package dev.proxyline.verify;

import org.jspecify.annotations.NullMarked;
