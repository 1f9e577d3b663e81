package dev.proxyline.internal.model;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Whom a question counts. That is either every possible voter of the span or the region, or some listed ones.
 *
 * @param <V> the listed voters
 */
public sealed interface Counted<V> {

    /** Voters who are spread evenly over the span or the region. */
    record Region<V>() implements Counted<V> {
        @Override
        public <T> T match(Supplier<T> region, Function<V, T> listed) {
            return region.get();
        }
    }

    /** Real voters. */
    record Listed<V>(V voters) implements Counted<V> {
        /** Refuses null. */
        public Listed {
            Objects.requireNonNull(voters, "voters");
        }

        @Override
        public <T> T match(Supplier<T> region, Function<V, T> listed) {
            return listed.apply(voters);
        }
    }

    /** The result of the first function for the region, or of the second for listed voters. */
    <T> T match(Supplier<T> region, Function<V, T> listed);

    /** Something that only listed voters have. */
    default <T> Optional<T> ifListed(Function<V, T> listed) {
        return match(Optional::empty, voters -> Optional.of(listed.apply(voters)));
    }
}
