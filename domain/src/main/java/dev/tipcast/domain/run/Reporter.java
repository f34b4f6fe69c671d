package dev.tipcast.domain.run;

import dev.tipcast.domain.example.Examples;
import dev.tipcast.domain.example.Part;
import dev.tipcast.domain.input.CleanTrips;
import dev.tipcast.domain.internal.Internal;
import dev.tipcast.domain.internal.evaluation.Review;
import dev.tipcast.domain.internal.run.ReportWatch;
import dev.tipcast.domain.internal.summary.Pass;
import dev.tipcast.domain.internal.trip.InputTrip;
import dev.tipcast.domain.store.RunRecord;
import dev.tipcast.domain.store.TipModel;
import java.util.List;
import java.util.Optional;

/**
 * Writes a run's report.
 *
 * @param <T> the engine's table
 */
public interface Reporter<T> {
    /** Profiles the trips. A run calls this on a thread of its own, while it trains. */
    Draft<T> start(CleanTrips<T> trips, Optional<CleanTrips<T>> test, long seed);

    /**
     * As {@link #start}, for a run that will have the pass go over all the trips.
     *
     * @hidden
     */
    @Internal
    default ReportWatch<T> watch(
            CleanTrips<T> trips, Optional<CleanTrips<T>> test, long seed, Pass<InputTrip> reading) {
        return () -> start(trips, test, seed);
    }

    /**
     * A report that waits for the models.
     *
     * @param <T> the engine's table
     */
    interface Draft<T> {
        /**
         * The whole page, as HTML.
         *
         * @param models those of the record, in its order; their test assessments hold the curves
         * @param examples the examples, of which only {@link Part#TEST} is for judging the models
         */
        String finish(RunRecord record, List<TipModel> models, Examples<T> examples);

        /**
         * As {@link #finish}, with the segments that the page shows.
         *
         * @hidden
         */
        @Internal
        default Review review(RunRecord record, List<TipModel> models, Examples<T> examples) {
            return new Review(Optional.empty(), () -> finish(record, models, examples));
        }
    }
}
