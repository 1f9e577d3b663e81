package dev.proxyline.survey;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A way to sort people, such as by gender or region.
 *
 * @param values one for each row, and null for a person who has none. They are compared letter by letter.
 */
public record Group(String name, List<@Nullable String> values) {

    /** Copies the values. */
    public Group {
        Objects.requireNonNull(name, "name");
        values = Collections.unmodifiableList(new ArrayList<>(values));
    }

    /** Each value once, in the order in which they first appear. */
    public List<String> distinctValues() {
        return values.stream().filter(Objects::nonNull).distinct().toList();
    }
}
