package dev.tipcast.domain.monitoring;

import dev.tipcast.domain.internal.Internal;
import dev.tipcast.domain.internal.evaluation.Segments;
import dev.tipcast.domain.internal.notice.Notice;
import dev.tipcast.domain.internal.notice.Notices;
import dev.tipcast.domain.metric.Threshold;
import dev.tipcast.domain.store.Provenance;
import dev.tipcast.domain.style.ValueStyle;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.immutables.value.Value;

/** How saved models do on new trips. */
@Value.Immutable
@ValueStyle
public interface Evaluation {
    /** Where the models came from. */
    Provenance provenance();

    /** The number of new trips: those that are clean, and not among the {@link #leftOut}. */
    long rows();

    /** The clean trips that were not measured, because the models learned from them or may have. */
    @Value.Default
    default long leftOut() {
        return 0;
    }

    /**
     * What the models were shown of each trip, such as "at pickup", if not all of it.
     *
     * @hidden
     */
    @Internal
    @Value.Default
    default Optional<String> known() {
        return Optional.empty();
    }

    /** For a log of predictions that was joined to the real tips: how good its answers were. */
    @Value.Default
    default Optional<LiveAccuracy> live() {
        return Optional.empty();
    }

    /**
     * Why these trips can meet no threshold.
     *
     * @hidden
     */
    @Internal
    @Value.Default
    default Optional<String> doubt() {
        return Optional.empty();
    }

    /** Whether the new trips or the training trips came from the simulator. */
    boolean simulated();

    /** One for each model; empty when there are no new trips with tips, and for a log that was joined to them. */
    List<Comparison> comparisons();

    /** Of each feature that a model uses, largest first. */
    List<FeatureDrift> drift();

    /** What the models are held to. */
    List<Threshold> thresholds();

    /** What the user should know. */
    List<String> warnings();

    /**
     * The kinds and facts behind the {@link #warnings}.
     *
     * @hidden
     */
    @Internal
    @Value.Default
    default Notices typedWarnings() {
        return Notices.NONE;
    }

    /**
     * Each of the {@link #warnings}, with its kind.
     *
     * @hidden
     */
    @Internal
    default List<Notice> notices() {
        return typedWarnings().behind(warnings());
    }

    /**
     * Where the model of the amount is wrong.
     *
     * @hidden
     */
    @Internal
    @Value.Default
    default Optional<Segments> segments() {
        return Optional.empty();
    }

    /** The result in a few plain sentences. */
    default List<String> verdict() {
        return Stream.concat(Findings.of(this).stream(), live().stream().flatMap(answers -> answers.verdict().stream()))
                .toList();
    }

    /** How each threshold that was missed was missed. */
    default List<String> shortfalls() {
        Stream<String> missed = thresholds().stream()
                .flatMap(threshold -> Stream.concat(
                                live().stream().map(LiveAccuracy::measured),
                                comparisons().stream()
                                        .filter(comparison ->
                                                comparison.model().card().task()
                                                        == threshold.metric().task())
                                        .map(Comparison::now))
                        .flatMap(measured -> threshold.shortfall(measured).stream()));
        return thresholds().isEmpty()
                ? List.of()
                : Stream.concat(doubt().stream(), missed).toList();
    }

    /** Starts a value. */
    static Builder builder() {
        return new Builder();
    }

    /** Builds an {@link Evaluation}. */
    final class Builder extends ImmutableEvaluation.Builder {}
}
