package dev.tipcast.domain.internal.summary;

import java.io.Serializable;
import java.util.Iterator;
import java.util.List;

/**
 * An engine's rows, which only a {@link Pass} visits. A row stays valid after the next has been read.
 *
 * @param <R> a row
 */
public interface Rows<R> {
    /** What is sent to each executor, once. */
    interface Task<R> extends Serializable {
        /** Begins a partition. */
        Tally<R> start();

        /** The states of one partition, as an engine's function for partitions returns them. */
        default Iterator<Parcel> summarize(Iterator<R> partition) {
            Tally<R> tally = start();
            partition.forEachRemaining(tally::add);
            return List.of(tally.finish()).iterator();
        }

        Parcel merge(List<Parcel> parts);

        default Parcel merge(Parcel left, Parcel right) {
            return merge(List.of(left, right));
        }
    }

    /** The states of one partition, while its rows come. */
    interface Tally<R> {
        void add(R row);

        Parcel finish();
    }

    /** Runs the task on every partition, as one job. The engine may merge the results, or leave that to the caller. */
    List<Parcel> run(Task<R> task);
}
