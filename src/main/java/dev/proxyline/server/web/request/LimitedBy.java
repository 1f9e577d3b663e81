package dev.proxyline.server.web.request;

import dev.proxyline.internal.model.Limit;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The limit on the length of a list. Reading stops at the first element past it. On an unwrapped group of fields, it limits
 * those lists of the group that have no limit of their own.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface LimitedBy {

    Limit value();
}
