package dev.proxyline.internal.model;

import dev.proxyline.number.BadNumberException;
import java.util.Locale;
import java.util.Optional;

/** Every limit that can refuse a request. Each is set by {@code proxyline.limits.} followed by its name. */
public enum Limit {
    MAX_BODY_SIZE,
    MAX_NESTING,
    MAX_CANDIDATES,
    MAX_VOTERS,
    MAX_SITES,
    MAX_PROXIES,
    MAX_TRADEOFF_POINTS,
    MAX_VIOLATIONS,
    MAX_NAME_LENGTH,
    MAX_NUMBER_LENGTH,
    MAX_EXPONENT,
    MAX_DENOMINATOR_DIGITS,
    MAX_WORK,
    MAX_HEAP_PERCENT,
    MAX_TABLE_ROWS,
    MAX_TABLE_COLUMNS,
    MAX_UNPACKED_SIZE,
    MAX_TIE_EXCEPTIONS,
    MAX_FAVORITES,
    MAX_PLANE_SOLVE_POINTS,
    MAX_PLANE_VERIFY_POINTS,
    MAX_PLANE_VOTERS,
    MAX_LET_DOWN_PLACES,
    MAX_SEATS,
    MAX_PLANE_VOTER_PAIRS,
    MAX_SURVEY_ROWS,
    MAX_SURVEY_QUESTIONS,
    MAX_SURVEY_CELLS,
    MAX_SURVEY_PAIRS,
    MAX_STAND_IN_PAIRS,
    MAX_EQUAL_SEATS,
    MAX_SURVEY_GROUPS,
    MAX_SURVEY_GROUP_VALUES;

    /** The limit that a number ran into, if that is what is wrong with it. */
    public static Optional<Limit> behind(BadNumberException refusal) {
        return switch (refusal.reason()) {
            case TOO_LONG -> Optional.of(MAX_NUMBER_LENGTH);
            case EXPONENT_TOO_LARGE -> Optional.of(MAX_EXPONENT);
            case DENOMINATOR_TOO_LARGE -> Optional.of(MAX_DENOMINATOR_DIGITS);
            case MALFORMED, AMBIGUOUS -> Optional.empty();
        };
    }

    public String setting() {
        return "proxyline.limits." + this;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
