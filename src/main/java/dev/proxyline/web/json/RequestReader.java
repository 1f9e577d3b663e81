package dev.proxyline.web.json;

import dev.proxyline.model.InvalidInputException;
import dev.proxyline.model.Limit;
import dev.proxyline.model.LimitExceededException;
import dev.proxyline.number.BadNumberException;
import dev.proxyline.number.Excerpt;
import dev.proxyline.number.NumberParser;
import dev.proxyline.number.Quotient;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.RationalListBuilder;
import dev.proxyline.service.Job;
import dev.proxyline.service.Limits;
import dev.proxyline.web.json.RecordShape.Field;
import dev.proxyline.web.problem.BadValue;
import dev.proxyline.web.request.LimitedBy;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.exc.StreamConstraintsException;

/**
 * Reads one request record from a stream of tokens. Data binding would do less: this reader gathers several bad values for
 * one answer, never buffers an unknown field, and asks the job for memory as the lists grow.
 */
final class RequestReader {

    private static final int BATCH = 256;
    private static final int BYTES_PER_ELEMENT = 56;
    private static final int BYTES_PER_RATIONAL = 96;

    private final JsonParser parser;
    private final Limits limits;
    private final NumberParser numbers;
    private final Job job;
    private final Tokens tokens;

    RequestReader(JsonParser parser, Limits limits, Job job) {
        this.parser = parser;
        this.limits = limits;
        this.job = job;
        tokens = new Tokens(parser, limits, job);
        numbers = limits.numbers();
    }

    /** Reads the value at the current token, and leaves the parser on its last one. */
    @Nullable
    Object read(Class<?> type) {
        try {
            return readRecord(type, "");
        } catch (InvalidInputException bad) {
            tokens.reject(bad, 0);
            return null;
        }
    }

    List<BadValue> errors() {
        return tokens.errors();
    }

    /** Null if any value so far was bad. */
    private @Nullable Object readRecord(Class<?> type, String path) {
        RecordShape shape = RecordShape.of(type);
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            throw tokens.wrongKind(
                    path, "a JSON object" + (path.isEmpty() ? "" : " with " + String.join(" and ", shape.names())));
        }
        @Nullable Object[] values = new Object[shape.fields().size()];
        BitSet seen = new BitSet();
        int depth = tokens.depth();
        int errorsBefore = tokens.errors().size();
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
                tokens.reject(bad, depth);
            }
        }
        // The request's own fields are left to Bean Validation, which would be slow on a long list of records.
        if (!path.isEmpty() && tokens.errors().size() == errorsBefore) {
            for (int index = 0; index < values.length; index++) {
                Field field = shape.fields().get(index);
                if (values[index] == null && !field.optional()) {
                    tokens.reject(
                            new InvalidInputException(path + "/" + field.name(), field.name() + " is required."),
                            depth);
                }
            }
        }
        return tokens.errors().isEmpty() ? shape.create(values) : null;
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
        tokens.readElements(limit, field, index -> {
            job.hold(BYTES_PER_ELEMENT);
            list.add(readValue(type, field + "/" + index));
        });
        return list;
    }

    private RationalList readNumbers(Limit limit, String field) {
        RationalListBuilder list = new RationalListBuilder(limits.maxDenominatorDigits());
        int count = tokens.readElements(limit, field, index -> {
            try {
                list.add(tokens.isText() ? readNumber() : readBoxedNumber(field + "/" + index));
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

    /** Straight from the parser's buffer, with no string and no reduced fraction made on the way. */
    private Quotient readNumber() {
        return numbers.read(parser.getStringCharacters(), parser.getStringOffset(), parser.getStringLength());
    }

    private Quotient readBoxedNumber(String field) {
        return tokens.unbox(field, "a number", () -> numbers.read(numberText(field)));
    }

    private @Nullable Object readValue(Class<?> type, String field) {
        return tokens.unbox(field, type.isRecord() ? "a JSON object" : "a single value", () -> readBare(type, field));
    }

    private @Nullable Object readBare(Class<?> type, String field) {
        if (type.isRecord()) {
            return readRecord(type, field);
        }
        if (type == Boolean.class) {
            tokens.expect(parser.currentToken().isBoolean(), field, "true or false");
            return parser.getBooleanValue();
        }
        if (type.isEnum()) {
            tokens.expect(parser.currentToken() == JsonToken.VALUE_STRING, field, "a string");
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
        tokens.expect(tokens.isText(), field, "a number");
        return parser.getString();
    }

    private String readName(String field) {
        tokens.expect(tokens.isText(), field, "a string");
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
}
