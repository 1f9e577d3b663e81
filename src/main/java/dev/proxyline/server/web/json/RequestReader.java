package dev.proxyline.server.web.json;

import dev.proxyline.internal.model.Limit;
import dev.proxyline.internal.model.LimitExceededException;
import dev.proxyline.internal.number.Excerpt;
import dev.proxyline.internal.number.NumberParser;
import dev.proxyline.internal.number.RationalListBuilder;
import dev.proxyline.model.InvalidInputException;
import dev.proxyline.number.BadNumberException;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.SmallFractions;
import dev.proxyline.server.service.Job;
import dev.proxyline.server.service.Limits;
import dev.proxyline.server.web.json.RequestShape.Input;
import dev.proxyline.server.web.json.RequestShape.Kind;
import dev.proxyline.server.web.problem.BadValue;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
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
    private final TokenCursor tokens;

    RequestReader(JsonParser parser, Limits limits, Job job) {
        this.parser = parser;
        this.limits = limits;
        this.job = job;
        tokens = new TokenCursor(parser, limits, job);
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
        RequestShape shape = RequestShape.of(type);
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            throw tokens.wrongKind(path, path.isEmpty() ? "a JSON object" : describe(shape));
        }
        @Nullable Object[] values = new Object[shape.inputs().size()];
        BitSet seen = new BitSet();
        int depth = tokens.depth();
        int errorsBefore = tokens.errors().size();
        while (parser.nextToken() == JsonToken.PROPERTY_NAME) {
            String name = parser.currentName();
            String field = child(path, Excerpt.shorten(name).replace("~", "~0").replace("/", "~1"));
            int index = shape.names().indexOf(name);
            parser.nextToken();
            try {
                if (index < 0) {
                    throw new InvalidInputException(
                            field,
                            "There is no field " + Excerpt.quote(name) + " here. The fields are "
                                    + String.join(", ", shape.names()) + ".",
                            "This is not understood here.");
                }
                if (seen.get(index)) {
                    throw new InvalidInputException(
                            field,
                            "The field " + Excerpt.quote(name) + " is repeated. Give it once.",
                            "This is given twice.");
                }
                seen.set(index);
                values[index] = parser.currentToken() == JsonToken.VALUE_NULL
                        ? null
                        : readField(shape.inputs().get(index), field);
            } catch (InvalidInputException bad) {
                tokens.reject(bad, depth);
            }
        }
        // A field that was bad, or misspelt, has been named already and must not also be called missing.
        if (tokens.errors().size() == errorsBefore) {
            checkDemands(shape, values, path);
        }
        return tokens.errors().isEmpty() ? shape.record().create(values) : null;
    }

    /** Notes each required field that is missing, and each whole number below its minimum. */
    private void checkDemands(RequestShape shape, @Nullable Object[] values, String path) {
        for (int index = 0; index < values.length; index++) {
            Input input = shape.inputs().get(index);
            String demand = null;
            if (values[index] == null && input.required()) {
                demand = " is required.";
            } else if (values[index] instanceof Integer count && count < input.minimum()) {
                demand = " must be at least " + input.minimum() + ".";
            }
            if (demand != null) {
                tokens.reject(
                        new InvalidInputException(child(path, input.name()), input.name() + demand, "This" + demand),
                        tokens.depth());
            }
        }
    }

    /** Reads {@code [x, y]}, or else a record that R has boxed in a list of one. Null if any value so far was bad. */
    private @Nullable Object readRecordFromArray(Class<?> type, String path) {
        RequestShape shape = RequestShape.of(type);
        if (parser.nextToken() == JsonToken.START_OBJECT) {
            Object boxed = readRecord(type, path);
            if (parser.nextToken() != JsonToken.END_ARRAY) {
                throw wrongLength(shape, path);
            }
            return boxed;
        }
        @Nullable Object[] values = new Object[shape.inputs().size()];
        for (int index = 0; index < values.length; index++) {
            if (parser.currentToken() == JsonToken.END_ARRAY) {
                throw wrongLength(shape, path);
            }
            values[index] = readField(shape.inputs().get(index), path + "/" + index);
            parser.nextToken();
        }
        if (parser.currentToken() != JsonToken.END_ARRAY) {
            throw wrongLength(shape, path);
        }
        checkDemands(shape, values, path);
        return tokens.errors().isEmpty() ? shape.record().create(values) : null;
    }

    private static InvalidInputException wrongLength(RequestShape shape, String path) {
        return new InvalidInputException(
                path,
                "Expected " + describe(shape) + ", but found an array of something else.",
                "This must hold exactly " + shape.names().size() + " values.");
    }

    private static String describe(RequestShape shape) {
        return "a JSON object with " + String.join(" and ", shape.names())
                + (shape.alsoAsArray() ? ", or the array [" + String.join(", ", shape.names()) + "]" : "");
    }

    private static String child(String path, String name) {
        return path.isEmpty() ? name : path + "/" + name;
    }

    private @Nullable Object readField(Input input, String field) {
        Limit limit = input.limit();
        if (limit == null) {
            return readValue(input, field);
        }
        if (input.kind() == Kind.NUMBER) {
            return readNumbers(limit, field);
        }
        Limit columns = input.columns();
        if (columns != null) {
            return new TableReader(parser, tokens, limits, job, field).read(limit, columns);
        }
        List<@Nullable Object> list = new ArrayList<>();
        tokens.readElements(limit, field, index -> {
            job.hold(BYTES_PER_ELEMENT);
            boolean open = input.nullElements() && parser.currentToken() == JsonToken.VALUE_NULL;
            list.add(open ? null : readValue(input, field + "/" + index));
        });
        return list;
    }

    private RationalList readNumbers(Limit limit, String field) {
        RationalListBuilder list = new RationalListBuilder(limits.maxDenominatorDigits());
        int count = tokens.readElements(limit, field, index -> {
            try {
                list.add(tokens.number(field, index));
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

    private @Nullable Object readValue(Input input, String field) {
        boolean isRecord = input.kind() == Kind.RECORD;
        if (isRecord
                && parser.currentToken() == JsonToken.START_ARRAY
                && RequestShape.of(input.type()).alsoAsArray()) {
            return readRecordFromArray(input.type(), field);
        }
        return tokens.unbox(field, isRecord ? "a JSON object" : "a single value", () -> readUnboxed(input, field));
    }

    private @Nullable Object readUnboxed(Input input, String field) {
        return switch (input.kind()) {
            case RECORD -> readRecord(input.type(), field);
            case NUMBER -> readSingleNumber(field, input.mayBeFraction());
            case COUNT -> Values.count(tokens.numberText(field), numbers, field);
            case TABLE -> throw new IllegalStateException("A table is no single value");
            case NAME -> readName(field);
            case FLAG -> {
                tokens.expect(parser.currentToken().isBoolean(), field, "true or false");
                yield parser.getBooleanValue();
            }
            case CHOICE -> {
                tokens.expect(parser.currentToken() == JsonToken.VALUE_STRING, field, "a string");
                yield Values.choice(parser.getString(), input.type().getEnumConstants(), field);
            }
        };
    }

    private Rational readSingleNumber(String field, boolean mayBeFraction) {
        Rational number = Values.number(tokens.numberText(field), numbers, field);
        job.hold(BYTES_PER_RATIONAL
                + (number.numerator().bitLength() + number.denominator().bitLength()) / 8);
        return mayBeFraction && parser.currentToken().isNumeric()
                ? SmallFractions.meantBy(parser.getString(), number)
                : number;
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
