/**
 * Exact numbers. Most users need only {@link dev.proxyline.number.Rational}, and may treat {@link dev.proxyline.number.RationalList} as any
 * list. The fast path for machine words lives in {@link dev.proxyline.number.Whole} and {@link dev.proxyline.number.WholeArray}, so that
 * every algorithm is written once.
 */
@NullMarked
package dev.proxyline.number;

import org.jspecify.annotations.NullMarked;
