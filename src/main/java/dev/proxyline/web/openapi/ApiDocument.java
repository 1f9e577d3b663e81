package dev.proxyline.web.openapi;

import dev.proxyline.web.problem.Problem;
import dev.proxyline.web.problem.ProblemType;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverterContextImpl;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.headers.Header;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.media.BinarySchema;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.parameters.RequestBody;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.servers.Server;
import io.swagger.v3.oas.models.tags.Tag;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.stereotype.Component;

/** What the document says beyond single routes: the introduction, the problem responses, and a fixed order. */
@Component
final class ApiDocument implements OpenApiCustomizer {

    private static final String INTRODUCTION = """
            Candidates sit on a line, and each voter delegates to the nearest proxy. Proxyline finds the fewest proxies \
            such that every possible voter's favourite candidate is within θ of their proxy's favourite, after \
            *Representative Proxy Voting* (Anshelevich, Fitzsimmons, Vaish and Xia, AAAI 2021).

            **Numbers** are read exactly, from a JSON string or a JSON number: `"1/3"`, `0.1`, `"-.875"`, `"1e-3"`, \
            `"10%"`, `"0,35"`. Answers give each as `exact` and `approx`. Pass on the `exact` one: rounding a proxy can \
            break representation, because bisectors must coincide exactly.

            Enum values ignore letter case. An unknown or repeated field is an error. Every error is an RFC 9457 problem \
            document.""";

    private static final String TABLE =
            "party,left_right\nThe Left,1.2152\nGreens,2.9308\nSPD,3.6451\nCDU,6.2503\nSSW,NA\n";

    private final RecordSchemas schemas;

    ApiDocument(RecordSchemas schemas) {
        this.schemas = schemas;
    }

    @Override
    public void customise(OpenAPI document) {
        document.info(new Info().title("Proxyline").version("1").description(INTRODUCTION))
                .servers(List.of(new Server().url("/")))
                .tags(List.of(
                        new Tag().name("Solving").description("Find proxies."),
                        new Tag().name("Checking").description("Put given proxies to the test."),
                        new Tag().name("Importing").description("From a table to positions."),
                        new Tag().name("Paper").description("Bounds, hard instances and examples.")));

        ModelConverterContextImpl context = new ModelConverterContextImpl(schemas);
        Schema<?> problem = context.resolve(new AnnotatedType(Problem.class));
        context.getDefinedModels().forEach(document.getComponents()::addSchemas);
        document.getComponents()
                .setSchemas(new TreeMap<>(document.getComponents().getSchemas()));

        new TreeMap<>(document.getPaths()).forEach((path, item) -> {
            document.getPaths().remove(path);
            document.getPaths().put(path, item);
            for (Operation operation : item.readOperations()) {
                if (item.getPost() != null) {
                    describeBody(operation, document);
                }
                List<Integer> statuses = item.getPost() != null ? List.of(400, 413, 415, 422, 503) : List.of(422, 503);
                statuses.forEach(
                        status -> operation.getResponses().addApiResponse(status.toString(), refusal(status, problem)));
                operation.getResponses().addApiResponse("default", problemResponse("Any other problem.", problem));
            }
        });
    }

    /** The one POST route without a JSON body reads a file. The others show their schema's example. */
    private static void describeBody(Operation operation, OpenAPI document) {
        if (operation.getRequestBody() == null) {
            operation.setRequestBody(file());
            return;
        }
        for (MediaType json : operation.getRequestBody().getContent().values()) {
            String reference = json.getSchema().get$ref();
            Schema<?> schema =
                    document.getComponents().getSchemas().get(reference.substring(reference.lastIndexOf('/') + 1));
            json.setExample(Objects.requireNonNull(schema).getExample());
        }
    }

    /** Multipart is only mentioned: beside a raw body, its schema makes openapi-generator write code that fails to compile. */
    private static RequestBody file() {
        return new RequestBody()
                .required(true)
                .description("The file, as the raw body under any content type, or as the multipart part `file`.")
                .content(new Content()
                        .addMediaType(
                                "text/csv",
                                new MediaType().schema(new StringSchema()).example(TABLE))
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
