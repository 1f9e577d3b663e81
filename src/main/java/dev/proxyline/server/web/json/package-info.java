/** Strict, streaming JSON input: numbers go from their text straight into exact lists, and every fault has a pointer. */
@NullMarked
package dev.proxyline.server.web.json;

import org.jspecify.annotations.NullMarked;
