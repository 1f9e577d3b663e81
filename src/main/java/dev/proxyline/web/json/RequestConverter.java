package dev.proxyline.web.json;

import dev.proxyline.web.intake.JobInterceptor;
import dev.proxyline.web.request.ApiRequest;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractHttpMessageConverter;

/** Lets Spring read every {@link ApiRequest} with the {@link RequestParser}. */
public final class RequestConverter extends AbstractHttpMessageConverter<ApiRequest> {

    private final RequestParser parser;

    public RequestConverter(RequestParser parser) {
        super(MediaType.APPLICATION_JSON);
        this.parser = parser;
    }

    @Override
    protected boolean supports(Class<?> type) {
        return ApiRequest.class.isAssignableFrom(type);
    }

    @Override
    protected ApiRequest readInternal(Class<? extends ApiRequest> type, HttpInputMessage message) throws IOException {
        MediaType contentType = message.getHeaders().getContentType();
        return parser.parse(
                message.getBody(),
                contentType == null ? null : contentType.getCharset(),
                type,
                JobInterceptor.currentJob());
    }

    @Override
    protected boolean canWrite(@Nullable MediaType mediaType) {
        return false;
    }

    @Override
    protected void writeInternal(ApiRequest request, HttpOutputMessage message) {
        throw new UnsupportedOperationException("This converter only reads");
    }
}
