package dev.proxyline.server.web;

import dev.proxyline.internal.number.Excerpt;
import dev.proxyline.model.InvalidInputException;
import dev.proxyline.server.web.json.RecordShape;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.Parameter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.HandlerInterceptor;

/**
 * Reads the query string. Before a route runs, it refuses parameters that are unknown or repeated, since a typo must not
 * change the answer. It then fills the route's {@link ParameterObject} record, if there is one.
 *
 * <p>Spring's own binder will not do for that record: it also looks among the headers and the multipart parts, and it splits
 * a value such as "name:Doe, Jane" at the comma.
 */
final class StrictQuery implements HandlerInterceptor, HandlerMethodArgumentResolver {
    /** How often a parameter that is a list may be given. */
    private static final int MOST_REPEATS = 500;

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (request.getQueryString() != null && handler instanceof HandlerMethod route) {
            Map<String, Class<?>> known = parametersOf(route);
            request.getParameterMap().forEach((name, values) -> check(name, values.length, known));
        }
        return true;
    }

    /** The type of each query parameter, by its name. */
    private static Map<String, Class<?>> parametersOf(HandlerMethod route) {
        Map<String, Class<?>> known = new LinkedHashMap<>();
        for (Parameter parameter : route.getMethod().getParameters()) {
            if (parameter.isAnnotationPresent(RequestParam.class)) {
                known.put(parameter.getName(), parameter.getType());
            } else if (parameter.isAnnotationPresent(ParameterObject.class)) {
                RecordShape.of(parameter.getType()).fields().forEach(field -> known.put(field.name(), field.rawType()));
            }
        }
        return known;
    }

    private static void check(String name, int times, Map<String, Class<?>> known) {
        Class<?> type = known.get(name);
        if (type == null) {
            throw new InvalidInputException(
                    Excerpt.shorten(name),
                    "There is no query parameter " + Excerpt.quote(name) + " here. "
                            + (known.isEmpty()
                                    ? "This route takes none."
                                    : "The parameters are " + String.join(", ", known.keySet()) + "."),
                    "This is not understood here.");
        }
        if (type != List.class && times > 1) {
            throw new InvalidInputException(
                    name, "The query parameter " + name + " is repeated. Give it once.", "This is given twice.");
        }
        if (times > MOST_REPEATS) {
            throw new InvalidInputException(
                    name,
                    "Give " + name + " at most " + MOST_REPEATS + " times.",
                    "This may have at most " + MOST_REPEATS + " values.");
        }
    }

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

    private static @Nullable Object value(RecordShape.Field field, NativeWebRequest request) {
        String[] values = request.getParameterValues(field.name());
        if (values == null) {
            return null;
        }
        return field.rawType() == List.class ? List.of(values) : values[0];
    }
}
