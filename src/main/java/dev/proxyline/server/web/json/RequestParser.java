package dev.proxyline.server.web.json;

import dev.proxyline.internal.model.Limit;
import dev.proxyline.internal.model.LimitExceededException;
import dev.proxyline.internal.number.Excerpt;
import dev.proxyline.server.service.Job;
import dev.proxyline.server.service.Limits;
import dev.proxyline.server.web.problem.BadValue;
import dev.proxyline.server.web.problem.ProblemException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.InputStreamSource;
import org.springframework.stereotype.Component;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.exc.StreamConstraintsException;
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

    public <T> T parse(InputStreamSource body, @Nullable Charset declared, Class<T> type, Job job) throws IOException {
        JsonText text = new JsonText(body, declared);
        try (JsonParser parser = text.open(factory)) {
            return read(text, parser, type, job);
        } catch (JacksonException noKnownEncoding) {
            throw text.explain(noKnownEncoding, "");
        }
    }

    private <T> T read(JsonText text, JsonParser parser, Class<T> type, Job job) throws IOException {
        try {
            if (parser.nextToken() == null) {
                throw text.notJson(null, "The body is empty.");
            }
            RequestReader reader = new RequestReader(parser, limits, job);
            Object request = reader.read(type);
            if (parser.nextToken() != null) {
                throw text.notJson(parser.currentTokenLocation(), "More follows after the end of the request.");
            }
            if (!reader.errors().isEmpty()) {
                throw ProblemException.of(reader.errors());
            }
            return type.cast(Objects.requireNonNull(request));
        } catch (StreamConstraintsException tooLong) {
            if (tooLong.getOriginalMessage().startsWith("Name")) {
                throw ProblemException.of(List.of(BadValue.of(
                        "",
                        "A field's name has more than " + MAX_FIELD_NAME + " characters; there is no such field.")));
            }
            throw new LimitExceededException(
                    Limit.MAX_NUMBER_LENGTH,
                    "A value has more than " + limits.maxNumberLength() + " characters.",
                    Excerpt.shorten(pointer(parser).replaceFirst("^/", "")));
        } catch (JacksonException malformed) {
            throw text.explain(malformed, pointer(parser));
        }
    }

    private static String pointer(JsonParser parser) {
        return parser.streamReadContext().pathAsPointer().toString();
    }
}
