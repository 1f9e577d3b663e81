package dev.proxyline.web.intake;

import dev.proxyline.model.InvalidInputException;
import dev.proxyline.number.Excerpt;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;

/** Refuses unknown and repeated query parameters, as a typo must not change the answer. */
public final class StrictQuery implements HandlerInterceptor {

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (request.getQueryString() == null || !(handler instanceof HandlerMethod route)) {
            return true;
        }
        Map<String, Boolean> repeatable = new LinkedHashMap<>();
        for (Parameter parameter : route.getMethod().getParameters()) {
            if (parameter.isAnnotationPresent(RequestParam.class)) {
                repeatable.put(parameter.getName(), parameter.getType() == List.class);
            } else if (parameter.isAnnotationPresent(ParameterObject.class)) {
                for (RecordComponent field : parameter.getType().getRecordComponents()) {
                    repeatable.put(field.getName(), field.getType() == List.class);
                }
            }
        }
        request.getParameterMap().forEach((name, values) -> {
            Boolean mayRepeat = repeatable.get(name);
            if (mayRepeat == null) {
                throw new InvalidInputException(
                        Excerpt.shorten(name),
                        "There is no query parameter " + Excerpt.quote(name) + " here. "
                                + (repeatable.isEmpty()
                                        ? "This route takes none."
                                        : "The parameters are " + String.join(", ", repeatable.keySet()) + "."));
            }
            if (values.length > 1 && !mayRepeat) {
                throw new InvalidInputException(name, "The query parameter " + name + " is repeated. Give it once.");
            }
        });
        return true;
    }
}
