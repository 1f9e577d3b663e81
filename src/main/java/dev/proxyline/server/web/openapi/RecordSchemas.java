package dev.proxyline.server.web.openapi;

import dev.proxyline.internal.survey.NumberTable;
import dev.proxyline.number.Rational;
import dev.proxyline.server.service.Limits;
import dev.proxyline.server.web.json.RecordShape;
import dev.proxyline.server.web.json.RecordShape.Field;
import dev.proxyline.server.web.request.AlsoAsArray;
import dev.proxyline.server.web.request.ApiRequest;
import dev.proxyline.server.web.request.TableOf;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.core.util.PrimitiveType;
import io.swagger.v3.oas.models.media.ArraySchema;
import io.swagger.v3.oas.models.media.ComposedSchema;
import io.swagger.v3.oas.models.media.ObjectSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import jakarta.validation.constraints.Min;
import java.lang.reflect.AnnotatedParameterizedType;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.stereotype.Component;
import org.springframework.util.ClassUtils;

/**
 * Describes the project's records as they are really read and written. The stock resolver does not see JSpecify nullness,
 * from which "required" follows here, and drops the description of a field that refers to another schema.
 */
@Component
final class RecordSchemas implements ModelConverter {

    private final LimitNotes limitNotes;

    RecordSchemas(Limits limits) {
        limitNotes = new LimitNotes(limits);
    }

    @Override
    public @Nullable Schema<?> resolve(
            AnnotatedType type, ModelConverterContext context, Iterator<ModelConverter> chain) {
        Class<?> raw = Json.mapper().constructType(type.getType()).getRawClass();
        if (raw.isRecord() && raw.getPackageName().startsWith("dev.proxyline.")) {
            return reference(raw, context);
        }
        return chain.hasNext() ? chain.next().resolve(type, context, chain) : null;
    }

    private Schema<?> reference(Class<?> type, ModelConverterContext context) {
        var about = Objects.requireNonNull(type.getAnnotation(io.swagger.v3.oas.annotations.media.Schema.class));
        boolean request = ApiRequest.class.isAssignableFrom(type);
        Schema<Object> schema = new ObjectSchema();
        schema.setDescription(about.description() + noteOnArrayForm(type));
        for (Field field : RecordShape.of(type).fields()) {
            schema.addProperty(field.name(), property(field, request, context));
            if (!field.optional()) {
                schema.addRequiredItem(field.name());
            }
        }
        if (request) {
            schema.setAdditionalProperties(false);
        }
        if (!about.example().isEmpty()) {
            schema.setExample(Uncheck.get(() -> Json.mapper().readTree(about.example())));
        }
        String name = about.name().isEmpty() ? type.getSimpleName() : about.name();
        context.defineModel(name, schema);
        return new Schema<>().$ref(name);
    }

    private static String noteOnArrayForm(Class<?> type) {
        if (!type.isAnnotationPresent(AlsoAsArray.class)) {
            return "";
        }
        return " JSON that is written by hand may give the array `"
                + RecordShape.of(type).fields().stream().map(Field::name).toList()
                + "` instead. That form is outside this schema, and not for generated clients.";
    }

    private Schema<?> property(Field field, boolean request, ModelConverterContext context) {
        Schema<?> schema = schemaOf(field.type(), context);
        if (schema.get$ref() != null) {
            // OpenAPI 3.0 ignores whatever stands beside a reference.
            schema = new ComposedSchema().addAllOfItem(schema);
        }
        schema.setDescription(Objects.requireNonNull(field.find(io.swagger.v3.oas.annotations.media.Schema.class))
                        .description()
                + (request ? limitNotes.on(field) : ""));
        allowNullElements(schema, field.accessors().get(0).getAnnotatedReturnType());
        TableOf table = field.find(TableOf.class);
        if (table != null && table.openCells()) {
            schema.getItems().getItems().setNullable(true);
        }
        Min least = field.find(Min.class);
        if (least != null) {
            schema.setMinimum(BigDecimal.valueOf(least.value()));
        }
        if (request && field.optional() && schema instanceof ArraySchema) {
            // Otherwise generated clients send an empty list for one that was never set.
            schema.setNullable(true);
        }
        return schema;
    }

    /** Follows a declaration such as {@code List<List<@Nullable String>>} down to its elements. */
    private static void allowNullElements(Schema<?> schema, java.lang.reflect.AnnotatedType declared) {
        if (schema instanceof ArraySchema && declared instanceof AnnotatedParameterizedType list) {
            var element = list.getAnnotatedActualTypeArguments()[0];
            if (element.isAnnotationPresent(Nullable.class)) {
                schema.getItems().setNullable(true);
            }
            allowNullElements(schema.getItems(), element);
        }
    }

    private Schema<?> schemaOf(ResolvableType type, ModelConverterContext context) {
        Class<?> raw = ClassUtils.resolvePrimitiveIfNecessary(type.toClass());
        if (List.class.isAssignableFrom(raw)) {
            return new ArraySchema().items(schemaOf(type.asCollection().getGeneric(), context));
        }
        if (raw == NumberTable.class) {
            return new ArraySchema().items(new ArraySchema().items(new StringSchema()));
        }
        if (raw.isEnum()) {
            return new StringSchema()
                    ._enum(Stream.of(raw.getEnumConstants())
                            .map(String::valueOf)
                            .toList());
        }
        Schema<?> plain = PrimitiveType.createProperty(raw == Rational.class ? String.class : raw);
        return plain != null ? plain : reference(raw, context);
    }
}
