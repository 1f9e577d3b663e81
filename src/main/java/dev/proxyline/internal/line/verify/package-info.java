/**
 * The check of every answer on the line. Start from {@link dev.proxyline.internal.line.verify.Verifier}. It applies the definition of
 * representation to all voters at once, and shares no code or reasoning with the searches or the constructions.
 */
@NullMarked
package dev.proxyline.internal.line.verify;

import org.jspecify.annotations.NullMarked;
