/** Trials of the packaged jar. Each starts its own processes on loopback, and is bounded in time and in requests. */
@NullMarked
package dev.proxyline.bench.http;

import org.jspecify.annotations.NullMarked;
