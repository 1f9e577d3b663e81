/** Proxyline: exact, checked representative proxy voting, on a line and in the plane. */
@NullMarked
package dev.proxyline;

import org.jspecify.annotations.NullMarked;
