package dev.proxyline.survey;

import dev.proxyline.number.Rational;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One column of a survey's answers. Begin with {@link #scale()} or {@link #choice}.
 *
 * @param weight how much it counts in a distance, above 0
 * @param from a scale's lower end, or null for the least answer
 * @param to a scale's upper end, or null for the greatest answer
 * @param labels a choice's words for the answers 0, 1, 2…, a scale's for each step of 1 from end to end, or none
 */
public record Question(
        @Nullable String name,
        Rational weight,
        Kind kind,
        @Nullable Rational from,
        @Nullable Rational to,
        List<String> labels) {

    /** How two answers differ. */
    public enum Kind {
        /** By their difference, as a share of the scale's length. */
        SCALE,
        /** Wholly, unless they are the same. */
        CHOICE;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Copies the labels. */
    public Question {
        Objects.requireNonNull(weight, "weight");
        Objects.requireNonNull(kind, "kind");
        labels = List.copyOf(labels);
    }

    /** A scale that runs from the least answer to the greatest. */
    public static Question scale() {
        return new Question(null, Rational.ONE, Kind.SCALE, null, null, List.of());
    }

    /** A scale with these ends. */
    public static Question scale(long from, long to) {
        return new Question(null, Rational.ONE, Kind.SCALE, Rational.of(from), Rational.of(to), List.of());
    }

    /** A question whose answers have no order, with or without words for 0, 1, 2… */
    public static Question choice(String... labels) {
        return new Question(null, Rational.ONE, Kind.CHOICE, null, null, List.of(labels));
    }

    public Question named(String other) {
        return new Question(other, weight, kind, from, to, labels);
    }

    public Question weighted(Rational other) {
        return new Question(name, other, kind, from, to, labels);
    }
}
