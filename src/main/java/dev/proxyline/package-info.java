/** Proxyline: exact, checked representative proxy voting on a line. */
@NullMarked
package dev.proxyline;

import org.jspecify.annotations.NullMarked;
