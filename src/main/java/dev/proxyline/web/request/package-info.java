/** The request bodies. Each turns itself into the model's terms, and is its own schema in the OpenAPI document. */
@NullMarked
package dev.proxyline.web.request;

import org.jspecify.annotations.NullMarked;
