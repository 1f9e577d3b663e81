package dev.proxyline.server.web.openapi;

import dev.proxyline.internal.model.Limit;
import dev.proxyline.number.Rational;
import dev.proxyline.server.service.Limits;
import dev.proxyline.server.web.json.RecordShape.Field;
import dev.proxyline.server.web.request.AlsoLimitedBy;
import dev.proxyline.server.web.request.LimitedBy;
import dev.proxyline.server.web.request.TableOf;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Words the limits on a request field from the declarations that enforce them, with this service's values. */
final class LimitNotes {

    private final Limits limits;

    LimitNotes(Limits limits) {
        this.limits = limits;
    }

    /** Sentences to add to the field's description, each after a space. It is empty for a flag or a choice. */
    String on(Field field) {
        StringBuilder notes = new StringBuilder();
        Class<?> value = field.rawType();
        LimitedBy length = field.find(LimitedBy.class);
        TableOf table = field.find(TableOf.class);
        if (table != null && length != null) {
            notes.append(atMost(" At most", limits.count(length.value()), "rows", length.value()))
                    .append(atMost(" At most", limits.count(table.columns()), "columns", table.columns()))
                    .append(atMost(" At most", limits.maxSurveyCells(), "cells", Limit.MAX_SURVEY_CELLS));
            value = Rational.class;
        } else if (List.class.isAssignableFrom(value)) {
            if (length != null) {
                notes.append(atMost(" At most", limits.count(length.value()), "elements", length.value()));
            }
            value = field.type().asCollection().getGeneric().toClass();
        }
        if (value == Rational.class) {
            notes.append(
                    atMost(" A number has at most", limits.maxNumberLength(), "characters", Limit.MAX_NUMBER_LENGTH));
        } else if (value == String.class) {
            notes.append(atMost(" A text has at most", limits.maxNameLength(), "characters", Limit.MAX_NAME_LENGTH));
        }
        AlsoLimitedBy others = field.find(AlsoLimitedBy.class);
        if (others != null) {
            notes.append(Stream.of(others.value())
                    .map(limit -> "`" + limit + "` (" + grouped(valueOf(limit)) + ")")
                    .collect(Collectors.joining(" and ", " It counts against ", ".")));
        }
        return notes.toString();
    }

    private int valueOf(Limit limit) {
        return limit == Limit.MAX_FAVORITES ? limits.maxFavorites() : limits.count(limit);
    }

    private static String atMost(String opening, int most, String things, Limit limit) {
        return opening + " " + grouped(most) + " " + things + " (`" + limit + "`).";
    }

    private static String grouped(int number) {
        return String.format(Locale.ROOT, "%,d", number);
    }
}
