package dev.proxyline.model;

import dev.proxyline.internal.model.ListView;
import dev.proxyline.number.Rational;
import java.util.List;
import java.util.Objects;

/**
 * One position on the line, with the names of everyone who holds it.
 *
 * @param position in the units in which the candidates were given
 * @param names in the order given; none if the candidates have no names
 */
public record Candidate(Rational position, List<String> names) {
    /** Refuses nulls. */
    public Candidate {
        Objects.requireNonNull(position, "position");
        names = ListView.readOnly(names);
    }

    /** Such as {@code Greens at 0.35}, or the position alone where there is no name. */
    @Override
    public String toString() {
        return (names.isEmpty() ? "" : String.join(" and ", names) + " at ") + position.toDecimalOrFraction();
    }
}
