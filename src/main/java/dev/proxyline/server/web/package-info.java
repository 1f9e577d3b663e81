/** The HTTP face of the service: controllers here, and what they stand on in the packages below. */
@NullMarked
package dev.proxyline.server.web;

import org.jspecify.annotations.NullMarked;
