/**
 * The response bodies, each its own schema in the OpenAPI document. Null fields are left out. Long lists are views, whose
 * elements are made as they are written.
 */
@NullMarked
package dev.proxyline.server.web.response;

import org.jspecify.annotations.NullMarked;
