/** Generates the OpenAPI document from the controllers and the request and response records. */
@NullMarked
package dev.proxyline.server.web.openapi;

import org.jspecify.annotations.NullMarked;
