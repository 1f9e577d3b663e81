package dev.proxyline.server.web;

import dev.proxyline.server.service.Limits;
import dev.proxyline.server.web.json.RecordShape;
import dev.proxyline.server.web.json.RequestShape;
import dev.proxyline.server.web.request.ApiRequest;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Stops the service from starting if a route's request record cannot be read, so that no user is the first to find out. */
@Component
final class RequestShapeValidator implements SmartInitializingSingleton {
    private final List<RequestMappingHandlerMapping> mappings;
    private final Limits limits;

    RequestShapeValidator(List<RequestMappingHandlerMapping> mappings, Limits limits) {
        this.mappings = mappings;
        this.limits = limits;
    }

    @Override
    public void afterSingletonsInstantiated() {
        mappings.stream()
                .flatMap(mapping -> mapping.getHandlerMethods().values().stream())
                .flatMap(route -> Stream.of(route.getMethod().getParameterTypes()))
                .filter(Class::isRecord)
                .forEach(this::check);
    }

    /** A record that is no body is read from the query, where no constraint is honoured. */
    private void check(Class<?> type) {
        if (ApiRequest.class.isAssignableFrom(type)) {
            RequestShape.of(type).checkLimits(limits);
        } else {
            RecordShape.of(type).fields().forEach(field -> field.refuseConstraints(Set.of()));
        }
    }
}
