package dev.proxyline.server.web.json;

import dev.proxyline.server.web.intake.JobInterceptor;
import dev.proxyline.server.web.request.ApiRequest;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractHttpMessageConverter;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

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
        HttpServletRequest request =
                ((ServletRequestAttributes) RequestContextHolder.currentRequestAttributes()).getRequest();
        return parser.parse(
                request::getInputStream,
                contentType == null ? null : contentType.getCharset(),
                type,
                JobInterceptor.findJob(request).orElseThrow());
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
