package dev.tipcast.domain.store;

import dev.tipcast.domain.example.PartCounts;
import dev.tipcast.domain.internal.Internal;
import dev.tipcast.domain.internal.trip.Fingerprints;
import dev.tipcast.domain.style.ValueStyle;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.immutables.value.Value;

/** Where a run's models came from. It holds no credentials. */
@Value.Immutable
@ValueStyle
public interface Provenance {
    /** The run's id, which is its folder's name. */
    String run();

    /** When the run began. */
    Instant started();

    /** The training input, as the user gave it; empty for trips simulated on the spot. */
    List<String> inputs();

    /** The test input; empty when the test trips were split off. */
    List<String> testInputs();

    /** Whether any of the trips came from the simulator. */
    boolean simulated();

    /** The recipe's name. */
    String recipe();

    /** The cleaning rules' name. */
    String rules();

    /** {@code random}, {@code time}, or {@code given} for a test input. */
    String split();

    /** The share of the trips that was used. */
    double sample();

    /** The seed of the split, the folds and the fits. */
    long seed();

    /** The number of trips in each part. */
    PartCounts rows();

    /** For each input that is a table with versions, the one that was read, by the table's location or name. */
    @Value.Default
    default Map<String, String> tableVersions() {
        return Map.of();
    }

    /** The size of the seeded sample that the parts were split from, when there were more trips than helped; else 0. */
    @Value.Default
    default long maxTrips() {
        return 0;
    }

    /**
     * What recognises the training trips. A store keeps it once for a run, and gives it with {@link ModelStore#load}.
     *
     * @hidden
     */
    @Internal
    @Value.Default
    @Value.Auxiliary
    default Fingerprints fingerprints() {
        return Fingerprints.NONE;
    }

    /** Of Tipcast, Java, Spark and XGBoost, by name. */
    Map<String, String> versions();

    /** The command line that repeats the run; empty when there is none. */
    String command();

    /** Starts a value. */
    static Builder builder() {
        return new Builder();
    }

    /** Builds a {@link Provenance}. */
    final class Builder extends ImmutableProvenance.Builder {}
}
