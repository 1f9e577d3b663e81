/** Benchmarks and load trials. {@code docs/benchmarks.md} gives the commands and the figures. */
@NullMarked
package dev.proxyline.bench;

import org.jspecify.annotations.NullMarked;
