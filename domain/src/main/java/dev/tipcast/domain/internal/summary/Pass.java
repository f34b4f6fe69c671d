package dev.tipcast.domain.internal.summary;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Fills any number of summaries in one pass over some rows, so that only bounded states reach the driver. Include the
 * summaries, run the pass, and then ask for their results.
 *
 * @param <R> a row
 */
public final class Pass<R> {
    /** Giving a block of rows to one summary, then to the next, keeps each one's state in the processor's cache, and the rows too. */
    private static final int BLOCK = 256;

    private final List<Plan<R>> plans = new ArrayList<>();
    private final List<Total<?>> totals = new ArrayList<>();
    private boolean finished;

    /** The state of one summary alone. */
    public static <R, S extends Mergeable<S>> S over(Rows<R> rows, Summary<R, S> summary) {
        Pass<R> pass = new Pass<>();
        Supplier<S> state = pass.include(summary, Function.identity());
        pass.run(rows);
        return state.get();
    }

    /** One result for each item, in their order, from one pass. */
    public static <R, I, V> List<V> forEach(Rows<R> rows, List<I> items, BiFunction<Pass<R>, I, Supplier<V>> include) {
        Pass<R> pass = new Pass<>();
        List<Supplier<V>> results =
                items.stream().map(item -> include.apply(pass, item)).toList();
        pass.run(rows);
        return results.stream().map(Supplier::get).toList();
    }

    /** What the supplier gives is worked out from the state anew at each call. */
    public <S extends Mergeable<S>, V> Supplier<V> include(Summary<R, S> summary, Function<S, V> result) {
        Plan<R> plan = summary instanceof Combinators.Filtered<R, S> some
                ? new RowByRow<>(some.condition(), some.all())
                : new RowByRow<>(row -> true, summary);
        return include(summary, plan, result);
    }

    /** As {@link #include}, for a summary that takes all the wanted rows of a partition at once. They must be few. */
    public <S extends Mergeable<S>, V> Supplier<V> includeTogether(
            Summary.Condition<R> wanted, Summary<List<R>, S> summary, Function<S, V> result) {
        return include(summary, new Together<>(wanted, summary), result);
    }

    private <S extends Mergeable<S>, V> Supplier<V> include(
            Summary<?, S> summary, Plan<R> plan, Function<S, V> result) {
        Total<S> total = Total.of(summary);
        plans.add(plan);
        totals.add(total);
        return () -> result.apply(total.state());
    }

    /** One job, or none if the pass is not {@link #isPending}. */
    public void run(Rows<R> rows) {
        if (isPending()) {
            finish(rows.run(task()));
        }
    }

    /** Whether a summary was included, and the pass has yet to run. */
    public boolean isPending() {
        return !plans.isEmpty() && !finished;
    }

    /** For a job that reads the rows for its own ends, and runs the pass on the way. It must then call {@link #finish}. */
    public Rows.Task<R> task() {
        return new PassTask<>(List.copyOf(plans));
    }

    /** Takes what the {@link #task} gave for all the partitions, merged or not. */
    public void finish(List<Parcel> parts) {
        parts.forEach(part -> Total.addAll(totals, part));
        finished = true;
    }

    /** A summary's state over the partitions so far. */
    private record Total<S extends Mergeable<S>>(Summary<?, S> summary, S state) {
        static <S extends Mergeable<S>> Total<S> of(Summary<?, S> summary) {
            return new Total<>(summary, summary.empty());
        }

        static void addAll(List<Total<?>> totals, Parcel part) {
            Object[] states = part.open(Object[].class);
            IntStream.range(0, states.length).forEach(i -> totals.get(i).add(states[i]));
        }

        private void add(Object partial) {
            summary.merge(state, partial);
        }
    }

    /** How one summary is filled in a partition. */
    private interface Plan<R> extends Serializable {
        Summary.Condition<R> wanted();

        Summary<?, ?> summary();

        Filling<R> start();
    }

    private record Filling<R>(Consumer<List<R>> addAll, Supplier<Object> finish) {}

    private record RowByRow<R, S extends Mergeable<S>>(Summary.Condition<R> wanted, Summary<R, S> summary)
            implements Plan<R> {
        @Override
        public Filling<R> start() {
            S state = summary.empty();
            return new Filling<>(
                    rows -> {
                        for (R row : rows) {
                            summary.add(state, row);
                        }
                    },
                    () -> state);
        }
    }

    private record Together<R, S extends Mergeable<S>>(Summary.Condition<R> wanted, Summary<List<R>, S> summary)
            implements Plan<R> {
        @Override
        public Filling<R> start() {
            List<R> kept = new ArrayList<>();
            return new Filling<>(kept::addAll, () -> {
                S state = summary.empty();
                summary.add(state, kept);
                return state;
            });
        }
    }

    private static final class BlockTally<R> implements Rows.Tally<R> {
        private final List<Filling<R>> fillings = new ArrayList<>();
        private final Map<Summary.Condition<R>, List<Filling<R>>> byCondition = new LinkedHashMap<>();
        private final List<R> block = new ArrayList<>();

        BlockTally(List<Plan<R>> plans) {
            for (Plan<R> plan : plans) {
                Filling<R> filling = plan.start();
                fillings.add(filling);
                byCondition
                        .computeIfAbsent(plan.wanted(), unused -> new ArrayList<>())
                        .add(filling);
            }
        }

        @Override
        public void add(R row) {
            block.add(row);
            if (block.size() == BLOCK) {
                flush();
            }
        }

        @Override
        public Parcel finish() {
            flush();
            return Parcel.of(
                    fillings.stream().map(filling -> filling.finish().get()).toArray());
        }

        private void flush() {
            byCondition.forEach((wanted, takers) -> {
                List<R> rows = new ArrayList<>(block);
                rows.removeIf(wanted.negate());
                takers.forEach(filling -> filling.addAll().accept(rows));
            });
            block.clear();
        }
    }

    /** Engines send a task in Java's own serialization, whatever they send its results in. */
    private record PassTask<R>(List<Plan<R>> plans) implements Rows.Task<R> {
        @Override
        public Rows.Tally<R> start() {
            return new BlockTally<>(plans);
        }

        @Override
        public Parcel merge(List<Parcel> parts) {
            List<Total<?>> totals = plans.stream()
                    .<Total<?>>map(plan -> Total.of(plan.summary()))
                    .toList();
            // Opened anew, or each parcel would keep its states.
            parts.forEach(part -> Total.addAll(totals, Parcel.ofBytes(part.bytes())));
            return Parcel.of(totals.stream().map(Total::state).toArray());
        }
    }
}
