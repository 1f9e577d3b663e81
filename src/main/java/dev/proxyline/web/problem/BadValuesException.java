package dev.proxyline.web.problem;

import dev.proxyline.web.problem.Problem.BadValue;
import java.util.List;

/** One or more bad values in a request. */
public final class BadValuesException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final transient List<BadValue> values;

    public BadValuesException(List<BadValue> values) {
        this.values = List.copyOf(values);
    }

    List<BadValue> values() {
        return values;
    }
}
