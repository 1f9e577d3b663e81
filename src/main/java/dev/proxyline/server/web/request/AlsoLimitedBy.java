package dev.proxyline.server.web.request;

import dev.proxyline.internal.model.Limit;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Limits that the service checks once the request is read, such as one on a number of seats or on a product of two lengths.
 * The OpenAPI document names them in the field's description. On an unwrapped group, it covers each field of the group.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface AlsoLimitedBy {
    Limit[] value();
}
