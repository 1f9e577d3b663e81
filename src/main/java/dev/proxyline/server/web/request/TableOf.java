package dev.proxyline.server.web.request;

import dev.proxyline.internal.model.Limit;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The limit on the length of a table's rows. {@link LimitedBy} limits their number, and every table is also limited in its cells.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface TableOf {
    Limit columns();

    /** Whether a cell may be null. */
    boolean openCells();
}
