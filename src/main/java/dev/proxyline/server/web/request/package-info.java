/**
 * The request bodies. Each turns itself into the model's terms, and is its own schema in the OpenAPI document.
 *
 * <p>A field that several requests share is declared once, in a record whose name ends in {@code Fields}. A request takes in
 * such a group with {@code @JsonUnwrapped}, so the JSON and the schema stay flat. A field is required unless it is
 * {@code @Nullable}. A whole number may have a {@code @Min}, and every list needs a {@link dev.proxyline.server.web.request.LimitedBy}.
 */
@NullMarked
package dev.proxyline.server.web.request;

import org.jspecify.annotations.NullMarked;
