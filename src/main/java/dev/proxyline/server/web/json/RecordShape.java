package dev.proxyline.server.web.json;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.validation.Constraint;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;

/**
 * The fields of a request or response record, as the JSON reader, the query reader and the OpenAPI document all see them.
 * A component marked {@link JsonUnwrapped} is a group: the fields of its record stand in its place.
 */
public final class RecordShape {
    /**
     * One field of the flat JSON object.
     *
     * @param accessors that of the field's own component, and then those of the groups around it, from the inside out
     */
    public record Field(String name, Class<?> rawType, ResolvableType type, boolean optional, List<Method> accessors) {
        /** An annotation on the component or on the interface method that it implements, or else on a group around it. */
        public <A extends Annotation> @Nullable A find(Class<A> annotation) {
            return accessors.stream()
                    .map(accessor -> AnnotatedElementUtils.findMergedAnnotation(accessor, annotation))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(null);
        }

        /**
         * Fails if Bean Validation constrains this field, its elements, or a record or group around it, in a way that is not honoured.
         * Requests are not run through a validator, as that is slow on a million elements.
         */
        public void refuseConstraints(Set<Class<? extends Annotation>> honoured) {
            for (Method accessor : accessors) {
                Stream<Annotation> declared = Stream.of(accessor, accessor.getDeclaringClass())
                        .flatMap(element ->
                                MergedAnnotations.from(element, MergedAnnotations.SearchStrategy.TYPE_HIERARCHY)
                                        .stream())
                        .filter(MergedAnnotation::isDirectlyPresent)
                        .map(MergedAnnotation::synthesize);
                Stream.concat(
                                declared.filter(each -> !honoured.contains(each.annotationType())),
                                onElements(accessor.getAnnotatedReturnType()))
                        .map(Annotation::annotationType)
                        .filter(kind -> kind.isAnnotationPresent(Constraint.class))
                        .findAny()
                        .ifPresent(kind -> {
                            throw new IllegalStateException(accessor.getDeclaringClass()
                                            .getSimpleName() + "." + name + " has @" + kind.getSimpleName()
                                    + ", which would be ignored. Check that rule in code.");
                        });
            }
        }

        private static Stream<Annotation> onElements(AnnotatedType type) {
            return type instanceof AnnotatedParameterizedType list
                    ? Stream.of(list.getAnnotatedActualTypeArguments())
                            .flatMap(element -> Stream.concat(Stream.of(element.getAnnotations()), onElements(element)))
                    : Stream.empty();
        }

        private Field inside(RecordComponent group) {
            return new Field(
                    name,
                    rawType,
                    type,
                    optional,
                    Stream.concat(accessors.stream(), Stream.of(group.getAccessor()))
                            .toList());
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

    /** For each component, the shape of its group, or null if it is a plain field. */
    private final @Nullable RecordShape[] groups;

    private RecordShape(Class<?> type) {
        RecordComponent[] components = type.getRecordComponents();
        groups = new RecordShape[components.length];
        List<Field> flat = new ArrayList<>();
        for (int i = 0; i < components.length; i++) {
            RecordComponent component = components[i];
            if (component.getAccessor().isAnnotationPresent(JsonUnwrapped.class)) {
                RecordShape group = of(component.getType());
                groups[i] = group;
                group.fields.forEach(field -> flat.add(field.inside(component)));
            } else {
                flat.add(field(component));
            }
        }
        fields = List.copyOf(flat);
        names = fields.stream().map(Field::name).toList();
        if (Set.copyOf(names).size() < names.size()) {
            throw new IllegalStateException(type.getSimpleName() + " has two fields of one name among " + names);
        }

        constructor = BeanUtils.getResolvableConstructor(type);
    }

    private static Field field(RecordComponent component) {
        return new Field(
                component.getName(),
                component.getType(),
                ResolvableType.forType(component.getGenericType()),
                component.getAnnotatedType().isAnnotationPresent(Nullable.class),
                List.of(component.getAccessor()));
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

    /** Makes the record, and its groups, from one value for each of the {@link #fields}. */
    public Object create(@Nullable Object[] values) {
        @Nullable Object[] arguments = new Object[groups.length];
        int next = 0;
        for (int i = 0; i < groups.length; i++) {
            RecordShape group = groups[i];
            if (group == null) {
                arguments[i] = values[next++];
            } else {
                arguments[i] = group.create(Arrays.copyOfRange(values, next, next + group.fields.size()));
                next += group.fields.size();
            }
        }
        try {
            return constructor.newInstance(arguments);
        } catch (ReflectiveOperationException failure) {
            throw failure.getCause() instanceof RuntimeException refusal ? refusal : new IllegalStateException(failure);
        }
    }
}
