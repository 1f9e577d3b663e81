package dev.proxyline.server.web;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.proxyline.server.service.Admission;
import dev.proxyline.server.service.Job;
import dev.proxyline.server.service.Limits;
import dev.proxyline.server.service.SolverService;
import dev.proxyline.server.web.json.RequestParser;
import dev.proxyline.server.web.request.SeatsRequest;
import dev.proxyline.server.web.request.SolveRequest;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.function.BiFunction;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.databind.json.JsonMapper;

/** The service without HTTP: a request's bytes go through admission, parser, controller and verifier, and out as JSON. */
public final class InProcessService {

    private final Limits limits = new Binder().bindOrCreate("proxyline.limits", Limits.class);
    private final RequestParser parser = new RequestParser(limits);
    private final JsonMapper mapper = JsonMapper.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .changeDefaultPropertyInclusion(rule -> rule.withValueInclusion(JsonInclude.Include.NON_NULL))
            .build();
    private final Admission admission;
    private final SolverController controller;

    public InProcessService() {
        LoggingSystem.get(getClass().getClassLoader()).setLogLevel(null, LogLevel.WARN);
        try (var beans = new AnnotationConfigApplicationContext()) {
            beans.registerBean(Limits.class, () -> limits);
            beans.registerBean(SimpleMeterRegistry.class, () -> new SimpleMeterRegistry());
            beans.scan(SolverService.class.getPackageName());
            beans.register(SolverController.class);
            beans.refresh();
            admission = beans.getBean(Admission.class);
            controller = beans.getBean(SolverController.class);
        }
    }

    public void solve(byte[] body, OutputStream answer) {
        serve(body, SolveRequest.class, controller::solve, answer);
    }

    public void minimizeTheta(byte[] body, OutputStream answer) {
        serve(body, SeatsRequest.class, controller::minimizeTheta, answer);
    }

    private <T> void serve(byte[] body, Class<T> type, BiFunction<T, Job, Object> route, OutputStream answer) {
        try (Job job = new Job(limits, admission, body.length)) {
            mapper.writeValue(
                    answer, route.apply(parser.parse(() -> new ByteArrayInputStream(body), null, type, job), job));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}
