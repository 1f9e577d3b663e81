package dev.proxyline.server.web.json;

import dev.proxyline.internal.model.Limit;
import dev.proxyline.internal.model.LimitExceededException;
import dev.proxyline.internal.number.NumberParser;
import dev.proxyline.internal.number.Quotient;
import dev.proxyline.model.InvalidInputException;
import dev.proxyline.server.service.Job;
import dev.proxyline.server.service.Limits;
import dev.proxyline.server.web.problem.BadValue;
import dev.proxyline.server.web.problem.ProblemException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/**
 * The place in a stream of JSON tokens, and the bad values passed so far. R has no scalars: it writes one as a list of one,
 * or else a list of one as a scalar. Either is taken as what the field needs.
 */
final class TokenCursor {

    private final JsonParser parser;
    private final Limits limits;
    private final NumberParser numbers;
    private final Job job;
    private final List<BadValue> errors = new ArrayList<>();

    TokenCursor(JsonParser parser, Limits limits, Job job) {
        this.parser = parser;
        this.limits = limits;
        this.job = job;
        numbers = limits.numbers();
    }

    List<BadValue> errors() {
        return errors;
    }

    /** Stops at each element for the reader, which gets its index. Returns how many there are. */
    int readElements(Limit limit, String field, IntConsumer reader) {
        if (parser.currentToken() != JsonToken.START_ARRAY) {
            // A single value may stand for a list of one, but not a text with a comma: "0,5" may be meant as two
            // elements.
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

    /** Runs the reader on the current value, or on the only element of the current array. */
    <T extends @Nullable Object> T unbox(String field, String kind, Supplier<T> reader) {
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

    /** The number at an index of a list: as a rule straight from the parser's buffer, with no string and no reduced fraction made on the way. */
    Quotient number(String list, int index) {
        if (isText()) {
            return numbers.read(parser.getStringCharacters(), parser.getStringOffset(), parser.getStringLength());
        }
        String field = list + "/" + index;
        return unbox(field, "a number", () -> numbers.read(numberText(field)));
    }

    String numberText(String field) {
        expect(isText(), field, "a number");
        return parser.getString();
    }

    int depth() {
        return parser.streamReadContext().getNestingDepth();
    }

    boolean isText() {
        return parser.currentToken() == JsonToken.VALUE_STRING
                || parser.currentToken().isNumeric();
    }

    void expect(boolean found, String field, String kind) {
        if (!found) {
            throw wrongKind(field, kind);
        }
    }

    InvalidInputException wrongKind(String field, String kind) {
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
    void reject(InvalidInputException bad, int containerDepth) {
        errors.add(BadValue.of(bad));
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
