package dev.proxyline.server.web.openapi;

import dev.proxyline.server.web.problem.ProblemType;
import dev.proxyline.server.web.problem.Release;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverterContextImpl;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.Paths;
import io.swagger.v3.oas.models.headers.Header;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.media.BinarySchema;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.ObjectSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.parameters.RequestBody;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.tags.Tag;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springdoc.core.customizers.ServerBaseUrlCustomizer;
import org.springframework.http.HttpRequest;
import org.springframework.stereotype.Component;

/** What the document says beyond single routes: the introduction, the server, the problem responses, and the order. */
@Component
final class ApiDocument implements OpenApiCustomizer, ServerBaseUrlCustomizer {

    private static final String INTRODUCTION = """
            Candidates sit on a line, and each voter delegates to the nearest proxy. Proxyline finds the fewest proxies \
            such that every possible voter's favourite candidate is within θ of their proxy's favourite, after \
            *Representative Proxy Voting* (Anshelevich, Fitzsimmons, Vaish and Xia, AAAI 2021). For a given number of \
            seats, it finds the least θ, or the proxies who let down the least. All three questions can be asked in the plane too. \
            From a survey's answers it chooses a committee of an exact size, under quotas.

            **Numbers** are read exactly, from a JSON string or a JSON number: `"1/3"`, `0.1`, `"-.875"`, `"1e-3"`, \
            `"10%"`, `"0,35"`. Answers give each as `exact` and `approx`. Pass on the `exact` one, or ask for a `margin` \
            before you round a proxy.

            Enum values ignore letter case. An unknown or repeated field is an error. Every error is an RFC 9457 problem \
            document.

            Each route has **examples** to pick from its lists. The response of the same name is that request's real answer.""";

    /** The order in which a newcomer needs them. Any others follow by name. */
    private static final List<String> FIRST = Stream.of(
                    "solve",
                    "minimize-theta",
                    "minimize-let-down",
                    "decide",
                    "tradeoff",
                    "approximate",
                    "verify",
                    "elect",
                    "cells",
                    "plane/solve",
                    "plane/minimize-theta",
                    "plane/minimize-let-down",
                    "plane/verify",
                    "survey/choose",
                    "survey/verify")
            .map(route -> "/api/v1/" + route)
            .toList();

    private final RecordSchemas schemas;
    private final Release release;

    ApiDocument(RecordSchemas schemas, Release release) {
        this.release = release;
        this.schemas = schemas;
    }

    /** Only the path, which has the context path or a proxy's prefix. Scheme and host may be wrong behind a proxy. */
    @Override
    public String customize(String serverUrl, HttpRequest request) {
        return serverUrl.replaceFirst("^[^/]*//[^/]*/*", "/");
    }

    @Override
    public void customise(OpenAPI document) {
        document.info(new Info().title("Proxyline").version(release.version()).description(INTRODUCTION))
                .tags(List.of(
                        new Tag().name("Solving").description("Find proxies."),
                        new Tag().name("Checking").description("Put given proxies to the test."),
                        new Tag().name("Plane").description("Candidates with two coordinates."),
                        new Tag()
                                .name("Survey")
                                .description("People with answers to many questions, or with given distances."),
                        new Tag().name("Importing").description("From a table to positions, or to a survey."),
                        new Tag().name("Paper").description("Bounds, hard instances and examples.")));

        ModelConverterContextImpl context = new ModelConverterContextImpl(schemas);
        Schema<?> problem = context.resolve(new AnnotatedType(Problem.class));
        Objects.requireNonNull(context.getDefinedModels().get("Problem")).addProperty("type", problemTypes());
        context.getDefinedModels().forEach(document.getComponents()::addSchemas);
        document.getComponents()
                .setSchemas(new TreeMap<>(document.getComponents().getSchemas()));

        RouteExamples examples = new RouteExamples();
        examples.forEachCommon(document.getComponents()::addExamples);

        Paths ordered = new Paths();
        document.getPaths().keySet().stream()
                .sorted(Comparator.comparing((String path) -> FIRST.contains(path) ? FIRST.indexOf(path) : FIRST.size())
                        .thenComparing(Comparator.naturalOrder()))
                .forEach(path -> ordered.put(path, document.getPaths().get(path)));
        document.setPaths(ordered);
        ordered.forEach((path, item) -> {
            for (Operation operation : item.readOperations()) {
                // A POST without a JSON body reads a file.
                if (item.getPost() != null && operation.getRequestBody() == null) {
                    operation.setRequestBody(file());
                }
                List<Integer> statuses = item.getPost() != null ? List.of(400, 413, 415, 422, 503) : List.of(422, 503);
                statuses.forEach(
                        status -> operation.getResponses().addApiResponse(status.toString(), refusal(status, problem)));
                operation.getResponses().addApiResponse("default", problemResponse("Any other problem.", problem));
                examples.addTo(operation, path);
            }
        });
    }

    private static Schema<?> problemTypes() {
        return new StringSchema()
                ._enum(Stream.of(ProblemType.values()).map(ProblemType::uri).toList())
                .description("The kind of problem. It is stable; branch on it.");
    }

    /** Generators take the first content type, and multipart is the one in which they send a file's bytes as they are. */
    private static RequestBody file() {
        Schema<?> form = new ObjectSchema()
                .addProperty("file", new BinarySchema().description("The file."))
                .addRequiredItem("file");
        return new RequestBody()
                .required(true)
                .description(
                        "The file, as the multipart part `file`, or as the raw body under any content type. `text/csv` has examples: pick the same one for each parameter.")
                .content(new Content()
                        .addMediaType("multipart/form-data", new MediaType().schema(form))
                        .addMediaType("text/csv", new MediaType().schema(new StringSchema()))
                        .addMediaType("application/octet-stream", new MediaType().schema(new BinarySchema())));
    }

    private static ApiResponse refusal(int status, Schema<?> problem) {
        ApiResponse response = problemResponse(
                Stream.of(ProblemType.values())
                        .filter(type -> type.status() == status)
                        .map(type -> type.title() + " (`" + type + "`).")
                        .collect(Collectors.joining(" ")),
                problem);
        if (status == ProblemType.BUSY.status()) {
            response.addHeaderObject(
                    "Retry-After",
                    new Header().description("When busy: the seconds to wait.").schema(new IntegerSchema()));
        }
        return response;
    }

    private static ApiResponse problemResponse(String description, Schema<?> problem) {
        return new ApiResponse()
                .description(description)
                .content(new Content().addMediaType("application/problem+json", new MediaType().schema(problem)));
    }
}
