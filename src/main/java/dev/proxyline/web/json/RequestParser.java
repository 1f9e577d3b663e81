package dev.proxyline.web.json;

import dev.proxyline.model.Limit;
import dev.proxyline.model.LimitExceededException;
import dev.proxyline.number.Excerpt;
import dev.proxyline.service.Job;
import dev.proxyline.service.Limits;
import dev.proxyline.web.problem.BadValuesException;
import dev.proxyline.web.problem.Problem.BadValue;
import dev.proxyline.web.problem.ProblemException;
import dev.proxyline.web.problem.ProblemType;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.UnexpectedEndOfInputException;
import tools.jackson.core.json.JsonFactory;

/** Turns the bytes of a JSON body into a request record, or into a refusal that says what is wrong and where. */
@Component
public final class RequestParser {

    private static final int MAX_FIELD_NAME = 256;

    private final Limits limits;
    private final JsonFactory factory;

    public RequestParser(Limits limits) {
        this.limits = limits;
        // These only stop a huge token from being buffered; the reader applies the exact limits.
        factory = JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNumberLength(limits.maxNumberLength())
                        .maxStringLength(Math.max(limits.maxNumberLength(), limits.maxNameLength()) + 1)
                        .maxNameLength(MAX_FIELD_NAME)
                        .maxNestingDepth(limits.maxNesting() + 3)
                        .build())
                .disable(TokenStreamFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
                .build();
    }

    /** UTF-8, UTF-16 and UTF-32 are told by content, with or without a byte-order mark; other charsets must be declared. */
    public <T> T parse(InputStream body, @Nullable Charset declared, Class<T> type, Job job) {
        try (JsonParser parser = declared == null || declared.name().contains("UTF")
                ? factory.createParser(ObjectReadContext.empty(), body)
                : factory.createParser(ObjectReadContext.empty(), new InputStreamReader(body, declared))) {
            return read(parser, type, job);
        } catch (JacksonException malformed) {
            throw notJson(malformed.getLocation(), explain(malformed));
        }
    }

    private <T> T read(JsonParser parser, Class<T> type, Job job) {
        try {
            if (parser.nextToken() == null) {
                throw notJson(null, "The body is empty.");
            }
            RequestReader reader = new RequestReader(parser, limits, job);
            Object request = reader.read(type);
            if (parser.nextToken() != null) {
                throw notJson(parser.currentTokenLocation(), "More follows after the end of the request.");
            }
            if (!reader.errors().isEmpty()) {
                throw new BadValuesException(reader.errors());
            }
            return type.cast(Objects.requireNonNull(request));
        } catch (StreamConstraintsException tooLong) {
            if (tooLong.getOriginalMessage().startsWith("Name")) {
                throw new BadValuesException(List.of(new BadValue(
                        "",
                        "A field's name has more than " + MAX_FIELD_NAME + " characters; there is no such field.")));
            }
            throw new LimitExceededException(
                    Limit.MAX_NUMBER_LENGTH,
                    "A value has more than " + limits.maxNumberLength() + " characters.",
                    Excerpt.shorten(parser.streamReadContext()
                            .pathAsPointer()
                            .toString()
                            .replaceFirst("^/", "")));
        }
    }

    /** The parser's first words are helpful; what follows them names its classes and settings. */
    private static String explain(JacksonException malformed) {
        String message = String.valueOf(malformed.getOriginalMessage());
        if (malformed instanceof UnexpectedEndOfInputException || message.startsWith("Unexpected end")) {
            return "It ends too early; a closing bracket or quote is missing.";
        }
        if (message.contains("UTF")) {
            return "It is not valid Unicode. Save it as UTF-8, or declare its charset in Content-Type.";
        }
        String first = message.split("[:(]", 2)[0].strip();
        return (first.startsWith("Un") || first.startsWith("Invalid") ? Excerpt.shorten(first) + ". " : "")
                + "Check commas and double quotes; numbers such as 1/3 and .5 go in quotes.";
    }

    private static ProblemException notJson(@Nullable TokenStreamLocation location, String why) {
        int line = location == null ? 1 : Math.max(1, location.getLineNr());
        int column = location == null ? 1 : Math.max(1, location.getColumnNr());
        return new ProblemException(
                ProblemType.MALFORMED_JSON,
                "The body is not valid JSON at line " + line + ", column " + column + ". " + why);
    }
}
