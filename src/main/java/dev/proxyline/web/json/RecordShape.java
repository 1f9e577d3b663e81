package dev.proxyline.web.json;

import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;

/** The fields of a request or response record, as both the JSON reader and the OpenAPI document see them. */
public final class RecordShape {

    /** One component of the record. */
    public record Field(String name, Class<?> rawType, ResolvableType type, boolean optional, Method accessor) {

        /** An annotation on the component, or on the interface method that it implements. */
        public <A extends Annotation> @Nullable A find(Class<A> annotation) {
            return AnnotatedElementUtils.findMergedAnnotation(accessor, annotation);
        }
    }

    private static final ClassValue<RecordShape> SHAPES = new ClassValue<>() {
        @Override
        protected RecordShape computeValue(Class<?> type) {
            return new RecordShape(type);
        }
    };

    private final List<Field> fields;
    private final List<String> names;
    private final Constructor<?> constructor;

    private RecordShape(Class<?> type) {
        fields = Stream.of(type.getRecordComponents()).map(RecordShape::field).toList();
        names = fields.stream().map(Field::name).toList();
        Class<?>[] parameters = fields.stream().map(Field::rawType).toArray(Class<?>[]::new);
        constructor = Stream.of(type.getDeclaredConstructors())
                .filter(candidate -> Arrays.equals(candidate.getParameterTypes(), parameters))
                .findFirst()
                .orElseThrow();
    }

    private static Field field(RecordComponent component) {
        return new Field(
                component.getName(),
                component.getType(),
                ResolvableType.forType(component.getGenericType()),
                component.getAnnotatedType().isAnnotationPresent(Nullable.class),
                component.getAccessor());
    }

    public static RecordShape of(Class<?> recordType) {
        return SHAPES.get(recordType);
    }

    public List<Field> fields() {
        return fields;
    }

    List<String> names() {
        return names;
    }

    public Object create(@Nullable Object[] values) {
        try {
            return constructor.newInstance(values);
        } catch (ReflectiveOperationException failure) {
            throw failure.getCause() instanceof RuntimeException refusal ? refusal : new IllegalStateException(failure);
        }
    }
}
