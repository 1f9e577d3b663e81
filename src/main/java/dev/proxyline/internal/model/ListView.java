package dev.proxyline.internal.model;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * A read-only list that makes each element when asked, so that a long answer can be written out without
 * being held.
 */
public final class ListView<T> extends AbstractList<T> implements RandomAccess {

    private final int size;
    private final IntFunction<T> element;

    private ListView(int size, IntFunction<T> element) {
        this.size = size;
        this.element = element;
    }

    public static <T> List<T> of(int size, IntFunction<T> element) {
        return new ListView<>(size, element);
    }

    public static <S, T> List<T> map(List<S> source, Function<S, T> mapping) {
        return of(source.size(), i -> mapping.apply(source.get(i)));
    }

    @Override
    public T get(int index) {
        return element.apply(Objects.checkIndex(index, size));
    }

    @Override
    public int size() {
        return size;
    }

    /** An immutable copy. A view is returned as it is, since it is read-only already and may be very long. */
    public static <T> List<T> readOnly(List<T> list) {
        return list instanceof ListView ? list : List.copyOf(list);
    }
}
