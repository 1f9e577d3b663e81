package dev.proxyline.server.web.json;

import dev.proxyline.internal.model.Limit;
import dev.proxyline.internal.survey.NumberTable;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.server.service.Limits;
import dev.proxyline.server.web.request.AlsoAsArray;
import dev.proxyline.server.web.request.ApiRequest;
import dev.proxyline.server.web.request.LimitedBy;
import dev.proxyline.server.web.request.MayBeFraction;
import dev.proxyline.server.web.request.TableOf;
import jakarta.validation.constraints.Min;
import java.lang.reflect.AnnotatedParameterizedType;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How each field of a request record is read. This is worked out once for each record, when the service starts, and a record
 * that cannot be read safely is refused then.
 *
 * @param alsoAsArray see {@link AlsoAsArray}
 */
public record RequestShape(RecordShape record, List<Input> inputs, boolean alsoAsArray) {
    /** The types that a field, or an element of a list, may have. */
    enum Kind {
        NUMBER,
        COUNT,
        FLAG,
        NAME,
        CHOICE,
        TABLE,
        RECORD
    }

    /**
     * How to read one field.
     *
     * @param type that of the value, or of each element of a list
     * @param limit the limit on the length of a list; null for a single value
     * @param columns the limit on the length of a table's rows; null for anything else
     * @param nullElements whether a list may hold null
     * @param mayBeFraction see {@link MayBeFraction}
     * @param minimum the least value of a whole number
     */
    record Input(
            String name,
            boolean required,
            Kind kind,
            Class<?> type,
            @Nullable Limit limit,
            @Nullable Limit columns,
            boolean nullElements,
            boolean mayBeFraction,
            long minimum) {}

    private static final ClassValue<RequestShape> SHAPES = new ClassValue<>() {
        @Override
        protected RequestShape computeValue(Class<?> type) {
            RecordShape record = RecordShape.of(type);
            List<Input> inputs = record.fields().stream()
                    .map(field -> input(field, type.getSimpleName() + "." + field.name()))
                    .toList();
            return new RequestShape(record, inputs, type.isAnnotationPresent(AlsoAsArray.class));
        }
    };

    /**
     * The shape of a request record.
     *
     * @throws IllegalStateException if, here or in a record within, a list has no limit, or a field has an unknown type
     *     or a constraint other than {@code @Min} on a whole number
     */
    public static RequestShape of(Class<?> type) {
        return SHAPES.get(type);
    }

    private static Input input(RecordShape.Field field, String where) {
        Class<?> type = field.rawType();
        Limit limit = null;
        if (type == List.class || type == RationalList.class || type == NumberTable.class) {
            LimitedBy limitedBy = field.find(LimitedBy.class);
            if (limitedBy == null) {
                throw new IllegalStateException(where + " is a list, so it or its group needs @LimitedBy");
            }
            limit = limitedBy.value();
            type = type == NumberTable.class
                    ? type
                    : field.type().asCollection().getGeneric().toClass();
        }
        TableOf table = field.find(TableOf.class);
        if (type == NumberTable.class && table == null) {
            throw new IllegalStateException(where + " is a table, so it needs @TableOf");
        }
        field.refuseConstraints(limit == null && kindOf(type, where) == Kind.COUNT ? Set.of(Min.class) : Set.of());
        Min minimum = field.find(Min.class);
        return new Input(
                field.name(),
                !field.optional(),
                kindOf(type, where),
                type,
                limit,
                table == null ? null : table.columns(),
                field.accessors().get(0).getAnnotatedReturnType() instanceof AnnotatedParameterizedType list
                        && list.getAnnotatedActualTypeArguments()[0].isAnnotationPresent(Nullable.class),
                field.find(MayBeFraction.class) != null,
                minimum == null ? Long.MIN_VALUE : minimum.value());
    }

    private static Kind kindOf(Class<?> type, String where) {
        if (type == Rational.class) {
            return Kind.NUMBER;
        }
        if (type == Integer.class || type == int.class) {
            return Kind.COUNT;
        }
        if (type == Boolean.class) {
            return Kind.FLAG;
        }
        if (type == String.class) {
            return Kind.NAME;
        }
        if (type == NumberTable.class) {
            return Kind.TABLE;
        }
        if (type.isEnum()) {
            return Kind.CHOICE;
        }
        if (type.isRecord() && ApiRequest.class.isAssignableFrom(type)) {
            of(type);
            return Kind.RECORD;
        }
        throw new IllegalStateException(
                where + " holds " + type.getSimpleName() + ", which the request reader cannot read");
    }

    /** Throws {@link IllegalArgumentException} if a list, here or in a record within, has a limit that is not a count. */
    public void checkLimits(Limits limits) {
        for (Input input : inputs) {
            if (input.limit() != null) {
                limits.count(input.limit());
            }
            if (input.kind() == Kind.RECORD) {
                of(input.type()).checkLimits(limits);
            }
        }
    }

    List<String> names() {
        return record.names();
    }
}
