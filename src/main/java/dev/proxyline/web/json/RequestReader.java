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
import dev.proxyline.web.problem.BadValuesException;
import dev.proxyline.web.problem.Problem.BadValue;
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

    private static final int MAX_ERRORS = 20;
    private static final int BATCH = 256;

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
            reject(bad);
            return null;
        }
    }

    List<BadValue> errors() {
        return errors;
    }

    private Object readRecord(Class<?> type, String path) {
        expect(parser.currentToken() == JsonToken.START_OBJECT, path, "a JSON object");
        RecordShape shape = RecordShape.of(type);
        @Nullable Object[] values = new Object[shape.fields().size()];
        BitSet seen = new BitSet();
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
                reject(bad);
            }
        }
        return shape.create(values);
    }

    private Object readField(Field component, String field) {
        Class<?> type = component.rawType();
        if (type == RationalList.class || type == List.class) {
            expect(parser.currentToken() == JsonToken.START_ARRAY, field, "an array");
            Limit limit =
                    Objects.requireNonNull(component.find(LimitedBy.class)).value();
            return type == List.class ? readNames(limit, field) : readNumbers(limit, field);
        }
        if (type == Boolean.class) {
            expect(parser.currentToken().isBoolean(), field, "true or false");
            return parser.getBooleanValue();
        }
        if (type.isEnum()) {
            expect(parser.currentToken() == JsonToken.VALUE_STRING, field, "a string");
            return Values.choice(parser.getString(), type.getEnumConstants(), field);
        }
        if (type.isRecord()) {
            return readRecord(type, field);
        }
        expect(isText(), field, "a number");
        return type == Rational.class
                ? Values.number(parser.getString(), numbers, field)
                : Values.count(parser.getString(), numbers, field);
    }

    private RationalList readNumbers(Limit limit, String field) {
        RationalListBuilder list = new RationalListBuilder(limits.maxDenominatorDigits());
        int most = limits.count(limit);
        int count = 0;
        for (; parser.nextToken() != JsonToken.END_ARRAY; count++) {
            if (count == most) {
                limits.checkCount(limit, count + 1L, field);
            }
            if (isText()) {
                addNumber(list, field, count);
            } else {
                reject(wrongKind(field + "/" + count, "a number"));
            }
            if (count % BATCH == BATCH - 1) {
                job.spend(BATCH);
                job.holdNumbers(BATCH, list.bitLength());
            }
        }
        job.holdNumbers(count % BATCH, list.bitLength());
        return list.build();
    }

    private void addNumber(RationalListBuilder list, String field, int index) {
        try {
            list.add(numbers.read(parser.getStringCharacters(), parser.getStringOffset(), parser.getStringLength()));
        } catch (BadNumberException bad) {
            RuntimeException refusal = Values.refusal(bad, field + "/" + index);
            if (!(refusal instanceof InvalidInputException invalid)) {
                throw refusal;
            }
            reject(invalid);
        }
    }

    private List<String> readNames(Limit limit, String field) {
        List<String> names = new ArrayList<>();
        for (int count = 0; parser.nextToken() != JsonToken.END_ARRAY; count++) {
            limits.checkCount(limit, count + 1L, field);
            job.spend(1);
            if (isText()) {
                String name = readName(field, count);
                job.hold(56 + 2L * name.length());
                names.add(name);
            } else {
                reject(wrongKind(field + "/" + count, "a string"));
            }
        }
        return names;
    }

    private String readName(String field, int index) {
        String name;
        try {
            name = parser.getString();
        } catch (StreamConstraintsException farTooLong) {
            name = null;
        }
        if (name == null || name.length() > limits.maxNameLength()) {
            throw new LimitExceededException(
                    Limit.MAX_NAME_LENGTH,
                    "A name has more than " + limits.maxNameLength() + " characters.",
                    field + "/" + index);
        }
        return name;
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

    /** Notes a bad value and passes over it, so that the answer can name the next one too. */
    private void reject(InvalidInputException bad) {
        errors.add(BadValue.of(bad.field(), bad.getMessage()));
        if (errors.size() == MAX_ERRORS) {
            throw new BadValuesException(errors);
        }
        for (int open = parser.currentToken().isStructStart() ? 1 : 0; open > 0; ) {
            if (parser.streamReadContext().getNestingDepth() > limits.maxNesting()) {
                throw new LimitExceededException(
                        Limit.MAX_NESTING,
                        "The JSON is nested more than " + limits.maxNesting() + " levels deep.",
                        bad.field());
            }
            job.spend(1);
            JsonToken token = parser.nextToken();
            open += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
        }
    }
}
