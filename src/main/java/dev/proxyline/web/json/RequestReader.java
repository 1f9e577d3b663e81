package dev.proxyline.web.json;

import dev.proxyline.model.InvalidInputException;
import dev.proxyline.model.Limit;
import dev.proxyline.model.LimitExceededException;
import dev.proxyline.number.BadNumberException;
import dev.proxyline.number.Excerpt;
import dev.proxyline.number.NumberParser;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.RationalListBuilder;
import dev.proxyline.service.Job;
import dev.proxyline.service.Limits;
import dev.proxyline.web.json.RecordShape.Field;
import dev.proxyline.web.problem.BadValue;
import dev.proxyline.web.problem.ProblemException;
import dev.proxyline.web.request.LimitedBy;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.exc.StreamConstraintsException;

/**
 * Reads one request record from a stream of tokens. Data binding would do less: this reader gathers several bad values for
 * one answer, never buffers an unknown field, and asks the job for memory as the lists grow.
 *
 * <p>R has no scalars, and writes one as a list of one or the other way round. Either is read as what the field needs.
 */
final class RequestReader {

    private static final int BATCH = 256;
    private static final int BYTES_PER_ELEMENT = 56;
    private static final int BYTES_PER_RATIONAL = 96;

    private final JsonParser parser;
    private final Limits limits;
    private final NumberParser numbers;
    private final Job job;
    private final List<BadValue> errors = new ArrayList<>();

    RequestReader(JsonParser parser, Limits limits, Job job) {
        this.parser = parser;
        this.limits = limits;
        this.job = job;
        numbers = limits.numbers();
    }

    /** Reads the value at the current token, and leaves the parser on its last one. */
    @Nullable
    Object read(Class<?> type) {
        try {
            return readRecord(type, "");
        } catch (InvalidInputException bad) {
            reject(bad, 0);
            return null;
        }
    }

    List<BadValue> errors() {
        return errors;
    }

    /** Null if any value so far was bad. */
    private @Nullable Object readRecord(Class<?> type, String path) {
        expect(parser.currentToken() == JsonToken.START_OBJECT, path, "a JSON object");
        RecordShape shape = RecordShape.of(type);
        @Nullable Object[] values = new Object[shape.fields().size()];
        BitSet seen = new BitSet();
        int depth = depth();
        int errorsBefore = errors.size();
        while (parser.nextToken() == JsonToken.PROPERTY_NAME) {
            String name = parser.currentName();
            String field = (path.isEmpty() ? "" : path + "/")
                    + Excerpt.shorten(name).replace("~", "~0").replace("/", "~1");
            int index = shape.names().indexOf(name);
            parser.nextToken();
            try {
                if (index < 0) {
                    throw new InvalidInputException(
                            field,
                            "There is no field " + Excerpt.quote(name) + " here. The fields are "
                                    + String.join(", ", shape.names()) + ".");
                }
                if (seen.get(index)) {
                    throw new InvalidInputException(
                            field, "The field " + Excerpt.quote(name) + " is repeated. Give it once.");
                }
                seen.set(index);
                values[index] = parser.currentToken() == JsonToken.VALUE_NULL
                        ? null
                        : readField(shape.fields().get(index), field);
            } catch (InvalidInputException bad) {
                reject(bad, depth);
            }
        }
        // The request's own fields are left to Bean Validation, which would be slow on a long list of records.
        if (!path.isEmpty() && errors.size() == errorsBefore) {
            for (int index = 0; index < values.length; index++) {
                Field field = shape.fields().get(index);
                if (values[index] == null && !field.optional()) {
                    reject(new InvalidInputException(path + "/" + field.name(), field.name() + " is required."), depth);
                }
            }
        }
        return errors.isEmpty() ? shape.create(values) : null;
    }

    private @Nullable Object readField(Field component, String field) {
        if (!List.class.isAssignableFrom(component.rawType())) {
            return readValue(component.rawType(), field);
        }
        Limit limit = Objects.requireNonNull(component.find(LimitedBy.class)).value();
        if (component.rawType() == RationalList.class) {
            return readNumbers(limit, field);
        }
        Class<?> type = component.type().getGeneric().toClass();
        List<@Nullable Object> list = new ArrayList<>();
        readElements(limit, field, index -> {
            job.hold(BYTES_PER_ELEMENT);
            list.add(readValue(type, field + "/" + index));
        });
        return list;
    }

    private RationalList readNumbers(Limit limit, String field) {
        RationalListBuilder list = new RationalListBuilder(limits.maxDenominatorDigits());
        int count = readElements(limit, field, index -> {
            try {
                list.add(
                        isText()
                                ? numbers.read(
                                        parser.getStringCharacters(),
                                        parser.getStringOffset(),
                                        parser.getStringLength())
                                : unbox(
                                        field + "/" + index,
                                        "a number",
                                        () -> numbers.read(numberText(field + "/" + index))));
            } catch (BadNumberException bad) {
                throw Values.refusal(bad, field + "/" + index);
            }
            if (index % BATCH == BATCH - 1) {
                job.holdNumbers(BATCH, list.bitLength());
            }
        });
        job.holdNumbers(count % BATCH, list.bitLength());
        return list.build();
    }

    /** Stops at each element for the reader, which gets its index. Returns how many there are. */
    private int readElements(Limit limit, String field, IntConsumer reader) {
        if (parser.currentToken() != JsonToken.START_ARRAY) {
            // "0,5" may be meant as two elements.
            expect(isText() && !parser.getString().contains(","), field, "an array");
            reader.accept(0);
            return 1;
        }
        int most = limits.count(limit);
        int depth = depth();
        int count = 0;
        for (; parser.nextToken() != JsonToken.END_ARRAY; count++) {
            if (count == most) {
                limits.checkCount(limit, count + 1L, field);
            }
            job.spend(1);
            try {
                reader.accept(count);
            } catch (InvalidInputException bad) {
                reject(bad, depth);
            }
        }
        return count;
    }

    private @Nullable Object readValue(Class<?> type, String field) {
        return unbox(field, type.isRecord() ? "a JSON object" : "a single value", () -> readBare(type, field));
    }

    private <T extends @Nullable Object> T unbox(String field, String kind, Supplier<T> reader) {
        if (parser.currentToken() != JsonToken.START_ARRAY) {
            return reader.get();
        }
        if (parser.nextToken() != JsonToken.END_ARRAY) {
            T value = reader.get();
            if (parser.nextToken() == JsonToken.END_ARRAY) {
                return value;
            }
        }
        throw new InvalidInputException(field, "Expected " + kind + ", but found an array.");
    }

    private @Nullable Object readBare(Class<?> type, String field) {
        if (type.isRecord()) {
            return readRecord(type, field);
        }
        if (type == Boolean.class) {
            expect(parser.currentToken().isBoolean(), field, "true or false");
            return parser.getBooleanValue();
        }
        if (type.isEnum()) {
            expect(parser.currentToken() == JsonToken.VALUE_STRING, field, "a string");
            return Values.choice(parser.getString(), type.getEnumConstants(), field);
        }
        if (type == String.class) {
            return readName(field);
        }
        if (type != Rational.class) {
            return Values.count(numberText(field), numbers, field);
        }
        Rational number = Values.number(numberText(field), numbers, field);
        job.hold(BYTES_PER_RATIONAL
                + (number.numerator().bitLength() + number.denominator().bitLength()) / 8);
        return number;
    }

    private String numberText(String field) {
        expect(isText(), field, "a number");
        return parser.getString();
    }

    private String readName(String field) {
        expect(isText(), field, "a string");
        String name;
        try {
            name = parser.getString();
        } catch (StreamConstraintsException farTooLong) {
            name = null;
        }
        if (name == null || name.length() > limits.maxNameLength()) {
            throw new LimitExceededException(
                    Limit.MAX_NAME_LENGTH, "A name has more than " + limits.maxNameLength() + " characters.", field);
        }
        job.hold(2L * name.length());
        return name;
    }

    private int depth() {
        return parser.streamReadContext().getNestingDepth();
    }

    private boolean isText() {
        return parser.currentToken() == JsonToken.VALUE_STRING
                || parser.currentToken().isNumeric();
    }

    private void expect(boolean found, String field, String kind) {
        if (!found) {
            throw wrongKind(field, kind);
        }
    }

    private InvalidInputException wrongKind(String field, String kind) {
        JsonToken token = parser.currentToken();
        String found = switch (token) {
            case START_ARRAY -> "an array";
            case START_OBJECT -> "an object";
            case VALUE_STRING -> "a string";
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> "a number";
            default -> token.asString();
        };
        return new InvalidInputException(field, "Expected " + kind + ", but found " + found + ".");
    }

    /** Notes a bad value and passes over it, back to the depth of its container, so that the next one is named too. */
    private void reject(InvalidInputException bad, int containerDepth) {
        errors.add(BadValue.of(bad.field(), bad.getMessage()));
        if (errors.size() == BadValue.MOST) {
            throw ProblemException.of(errors);
        }
        while (depth() > containerDepth) {
            if (depth() > limits.maxNesting()) {
                throw new LimitExceededException(
                        Limit.MAX_NESTING,
                        "The JSON is nested more than " + limits.maxNesting() + " levels deep.",
                        bad.field());
            }
            job.spend(1);
            parser.nextToken();
        }
    }
}
