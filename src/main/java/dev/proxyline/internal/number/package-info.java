/** Reading, gathering and quoting exact numbers. */
@NullMarked
package dev.proxyline.internal.number;

import org.jspecify.annotations.NullMarked;
