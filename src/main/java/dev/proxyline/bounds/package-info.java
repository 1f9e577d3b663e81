/** The paper's worst-case results: the two quick constructions, the formulas, and the instances that force them. */
@NullMarked
package dev.proxyline.bounds;

import org.jspecify.annotations.NullMarked;
