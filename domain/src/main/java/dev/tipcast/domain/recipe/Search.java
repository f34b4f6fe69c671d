package dev.tipcast.domain.recipe;

import dev.tipcast.domain.example.Part;
import dev.tipcast.domain.example.Slice;
import dev.tipcast.domain.metric.Metric;
import dev.tipcast.domain.style.ValueStyle;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.immutables.value.Value;

/** How a model's settings are tuned. */
@Value.Immutable
@ValueStyle
public interface Search {
    /** The most candidates that a search may have. */
    int MAX_CANDIDATES = 1000;

    /** What to vary, by the setting's name. */
    Map<String, Axis> axes();

    /** What to choose by. */
    Metric metric();

    /** The number of folds, or 1 for a hold-out. Default: 3. */
    @Value.Default
    default int folds() {
        return 3;
    }

    /** The share held out when there is one fold. Default: a quarter. */
    @Value.Default
    default double holdOut() {
        return 0.25;
    }

    /** How many different candidates to draw at random. Default: none, so the whole grid is tried. */
    OptionalInt draws();

    /** The trips that candidates are scored on, fold by fold. Each is fitted on the rest. */
    default List<Slice> scoredSlices() {
        return folds() == 1
                ? List.of(Slice.sample(Part.TRAIN, holdOut()))
                : IntStream.range(0, folds())
                        .mapToObj(fold -> Slice.fold(fold, folds()))
                        .toList();
    }

    /** The varied settings of each candidate. The same seed gives the same draws. */
    default List<Settings> candidates(long seed) {
        return draws().isPresent() ? Candidates.drawn(axes(), draws().getAsInt(), seed) : Candidates.grid(axes());
    }

    /** Starts a value. */
    static Builder builder() {
        return new Builder();
    }

    /** Builds a {@link Search}. */
    final class Builder extends ImmutableSearch.Builder {}
}
