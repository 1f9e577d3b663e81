/**
 * Exact numbers and their text forms. The fast path for machine words lives here, in {@link
 * dev.proxyline.number.Whole} and {@link dev.proxyline.number.WholeArray}, so every algorithm is written once.
 */
@NullMarked
package dev.proxyline.number;

import org.jspecify.annotations.NullMarked;
