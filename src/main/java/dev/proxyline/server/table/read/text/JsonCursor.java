package dev.proxyline.server.table.read.text;

import dev.proxyline.model.Budget;
import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.TableException;
import dev.proxyline.server.table.grid.TableCell;
import dev.proxyline.server.table.grid.TableRow;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** The tokens of a JSON file, within bounds and charged to the budget. It takes Python's bare {@code NaN}, comments and trailing commas. */
final class JsonCursor implements AutoCloseable {

    private static final int MAX_DEPTH = 32;
    private static final int MAX_KEY_LENGTH = 1000;
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            // The table of known keys would be shared among requests, and grow with what they send.
            .disable(TokenStreamFactory.Feature.CANONICALIZE_PROPERTY_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(MAX_DEPTH)
                    .maxNameLength(MAX_KEY_LENGTH)
                    .maxStringLength(TableRow.MAX_CHARACTERS)
                    .maxNumberLength(TableRow.MAX_CHARACTERS)
                    .build())
            .build();

    private final JsonParser parser;
    private final Budget budget;

    JsonCursor(DecodedText text, Budget budget) {
        parser = JSON.createParser(ObjectReadContext.empty(), text.reader());
        this.budget = budget;
    }

    /** Null at the end of the file. */
    @Nullable
    JsonToken next() {
        budget.spend(1);
        try {
            return parser.nextToken();
        } catch (JacksonException broken) {
            throw refusal(broken);
        }
    }

    /** Within an object: the next key, with the cursor on its value. Null at the object's end. */
    @Nullable
    String nextKey() {
        if (next() != JsonToken.PROPERTY_NAME) {
            return null;
        }
        String key = text();
        next();
        return key;
    }

    JsonToken current() {
        return parser.currentToken();
    }

    /** Moves to the end of the value that begins here. */
    void skip() {
        for (int depth = current().isStructStart() ? 1 : 0; depth > 0; ) {
            JsonToken token = Objects.requireNonNull(next());
            depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
        }
    }

    /** The key or the value that is here, as written. */
    String text() {
        try {
            return parser.getString();
        } catch (JacksonException broken) {
            throw refusal(broken);
        }
    }

    /** The single value that is here. */
    TableCell cell() {
        TableCell cell = current() == JsonToken.VALUE_NULL ? TableCell.EMPTY : TableCell.of(text());
        return current().isNumeric() && cell.looksNumeric() ? TableCell.number(cell.text()) : cell;
    }

    private TableException refusal(JacksonException broken) {
        TokenStreamLocation at = parser.currentLocation();
        String place = "line " + at.getLineNr() + ", column " + at.getColumnNr();
        if (broken instanceof StreamConstraintsException) {
            return Cause.TOO_LARGE.refusal("The JSON is nested more than " + MAX_DEPTH
                    + " deep, or has a key of more than " + MAX_KEY_LENGTH + " characters or a value of more than "
                    + TableRow.MAX_CHARACTERS + ", near " + place + ".");
        }
        return Cause.BROKEN_JSON.refusal("The file begins like JSON, but is broken or cut short at " + place + ".");
    }

    @Override
    public void close() {
        parser.close();
    }
}
