package dev.tipcast.domain.internal.summary;

import java.io.Serializable;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How to fold rows into a bounded state, which a {@link Pass} does in each partition before it merges the states.
 *
 * @param <R> a row
 * @param <S> the state
 */
public interface Summary<R, S extends Mergeable<S>> extends Serializable {
    /** Makes the state of no rows. */
    interface Empty<S> extends Supplier<S>, Serializable {}

    /** Adds a row to a state. */
    interface Adder<S, R> extends BiConsumer<S, R>, Serializable {}

    /** A function that can be sent to an executor. */
    interface Getter<A, B extends @Nullable Object> extends Serializable {
        B of(A value);
    }

    /** A condition that can be sent to an executor. */
    interface Condition<R> extends Predicate<R>, Serializable {}

    /** The states of two summaries of the same rows. */
    record Both<A extends Mergeable<A>, B extends Mergeable<B>>(A first, B second) implements Mergeable<Both<A, B>> {
        @Override
        public Both<A, B> merge(Both<A, B> other) {
            first.merge(other.first);
            second.merge(other.second);
            return this;
        }
    }

    S empty();

    void add(S state, R row);

    /** Merges in a state of this same summary that has crossed from an executor, and so lost its static type. */
    void merge(S state, Object partial);

    static <R, S extends Mergeable<S>> Summary<R, S> of(Class<S> type, Empty<S> empty, Adder<S, R> adder) {
        return new Combinators.Plain<>(empty, adder, (state, partial) -> state.merge(type.cast(partial)));
    }

    /** This summary, of only the rows that meet the condition. A {@link Pass} tests equal conditions once for all. */
    default Summary<R, S> where(Condition<R> condition) {
        return new Combinators.Filtered<>(this, condition);
    }

    /** This summary, of what each row of another kind gives. */
    default <Q> Summary<Q, S> from(Getter<Q, R> getter) {
        return adding((state, row) -> add(state, getter.of(row)));
    }

    /** This summary, of the rows that each row of another kind gives, if any. */
    default <Q> Summary<Q, S> fromEach(Getter<Q, List<R>> getter) {
        return adding((state, row) -> getter.of(row).forEach(each -> add(state, each)));
    }

    /** This summary for each key. It comes back from every task with its states, so apply models outside of it. */
    default <K extends Comparable<K>> Summary<R, Breakdown<K, S>> groupBy(Class<K> type, Getter<R, K> key) {
        return new Combinators.Grouped<>(this, type, key);
    }

    default <T extends Mergeable<T>> Summary<R, Both<S, T>> and(Summary<R, T> other) {
        return new Combinators.Paired<>(this, other);
    }

    private <Q> Summary<Q, S> adding(Adder<S, Q> adder) {
        return new Combinators.Plain<>(this::empty, adder, this::merge);
    }
}
