package dev.tipcast.domain.internal.summary;

/** The summaries that {@link Summary}'s own methods make. */
final class Combinators {
    private Combinators() {}

    record Plain<R, S extends Mergeable<S>>(
            Summary.Empty<S> start, Summary.Adder<S, R> adder, Summary.Adder<S, Object> merger)
            implements Summary<R, S> {
        @Override
        public S empty() {
            return start.get();
        }

        @Override
        public void add(S state, R row) {
            adder.accept(state, row);
        }

        @Override
        public void merge(S state, Object partial) {
            merger.accept(state, partial);
        }
    }

    record Filtered<R, S extends Mergeable<S>>(Summary<R, S> all, Summary.Condition<R> condition)
            implements Summary<R, S> {
        @Override
        public S empty() {
            return all.empty();
        }

        @Override
        public void add(S state, R row) {
            if (condition.test(row)) {
                all.add(state, row);
            }
        }

        @Override
        public void merge(S state, Object partial) {
            all.merge(state, partial);
        }
    }

    record Grouped<R, K extends Comparable<K>, S extends Mergeable<S>>(
            Summary<R, S> each, Class<K> type, Summary.Getter<R, K> key) implements Summary<R, Breakdown<K, S>> {
        @Override
        public Breakdown<K, S> empty() {
            return new Breakdown<>(each::empty);
        }

        @Override
        public void add(Breakdown<K, S> state, R row) {
            each.add(state.at(key.of(row)), row);
        }

        @Override
        public void merge(Breakdown<K, S> state, Object partial) {
            Breakdown<?, ?> other = (Breakdown<?, ?>) partial;
            other.groups().forEach((group, rows) -> each.merge(state.at(type.cast(group)), rows));
            each.merge(state.unknown(), other.unknown());
        }
    }

    record Paired<R, A extends Mergeable<A>, B extends Mergeable<B>>(Summary<R, A> first, Summary<R, B> second)
            implements Summary<R, Summary.Both<A, B>> {
        @Override
        public Both<A, B> empty() {
            return new Both<>(first.empty(), second.empty());
        }

        @Override
        public void add(Both<A, B> state, R row) {
            first.add(state.first(), row);
            second.add(state.second(), row);
        }

        @Override
        public void merge(Both<A, B> state, Object partial) {
            Both<?, ?> other = (Both<?, ?>) partial;
            first.merge(state.first(), other.first());
            second.merge(state.second(), other.second());
        }
    }
}
