package dev.proxyline.web;

import dev.proxyline.model.InvalidInputException;
import dev.proxyline.web.json.RecordShape;
import dev.proxyline.web.json.RecordShape.Field;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;

/**
 * Fills a record of texts from the query alone. Spring's binder also looks among the headers and the multipart parts, and
 * splits a single value at its commas, which "name:Doe, Jane" would not survive.
 */
final class QueryRecords implements HandlerMethodArgumentResolver {

    private static final int MOST_REPEATS = 500;

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return parameter.hasParameterAnnotation(ParameterObject.class);
    }

    @Override
    public Object resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer model,
            NativeWebRequest request,
            @Nullable WebDataBinderFactory binders) {
        RecordShape shape = RecordShape.of(parameter.getParameterType());
        return shape.create(
                shape.fields().stream().map(field -> value(field, request)).toArray());
    }

    private static @Nullable Object value(Field field, NativeWebRequest request) {
        String name = field.name();
        String[] values = request.getParameterValues(name);
        if (values == null) {
            return null;
        }
        if (values.length > MOST_REPEATS) {
            throw new InvalidInputException(name, "Give " + name + " at most " + MOST_REPEATS + " times.");
        }
        return field.rawType() == List.class ? List.of(values) : values[0];
    }
}
