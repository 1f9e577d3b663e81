/**
 * The paper's worst-case results. They are the quick constructions, the formulas for their sizes, and the
 * instances that force those sizes.
 */
@NullMarked
package dev.proxyline.internal.line.bounds;

import org.jspecify.annotations.NullMarked;
