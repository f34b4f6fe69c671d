package dev.tipcast.domain.internal.run;

import dev.tipcast.domain.cleaning.RuleSet;
import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.forecast.Forecaster;
import dev.tipcast.domain.input.CleanTrips;
import dev.tipcast.domain.input.RawTrips;
import dev.tipcast.domain.input.TripCleaner;
import dev.tipcast.domain.internal.evaluation.KnownFields;
import dev.tipcast.domain.internal.evaluation.RunComparison;
import dev.tipcast.domain.internal.evaluation.TripTables;
import dev.tipcast.domain.internal.evaluation.ViewComparison;
import dev.tipcast.domain.internal.forecast.View;
import dev.tipcast.domain.internal.notice.Notice;
import dev.tipcast.domain.internal.notice.NoticeKind;
import dev.tipcast.domain.internal.notice.Notices;
import dev.tipcast.domain.internal.summary.Pass;
import dev.tipcast.domain.progress.Progress;
import dev.tipcast.domain.store.ModelStore;
import dev.tipcast.domain.store.Provenance;
import dev.tipcast.domain.store.StoredRun;
import dev.tipcast.domain.store.TipModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Measures the best models of two runs on the same trips, without those that either learned from.
 *
 * @param <T> the engine's table
 */
public record CompareRuns<T>(ModelStore store, TripCleaner<T> cleaner, TripTables<T> tables) {

    private static final int FEW_TRIPS = 1000;

    /**
     * One pass to clean the trips, those of {@link NewTrips}, and one to measure both runs in every view.
     *
     * @param rules when empty, the built-in rules that the incumbent was trained under
     * @param known what {@link KnownFields#parse} takes; when empty, each {@link View} is compared
     * @throws InputFault when the runs are the same, the trips cannot be read, or none with a tip is clean
     */
    public RunComparison run(
            StoredRun candidate,
            StoredRun incumbent,
            TripInput<T> input,
            Optional<RuleSet> rules,
            List<String> known,
            Progress progress) {
        if (incumbent.location().equals(candidate.location())) {
            throw new InputFault(
                    candidate.id() + " would be compared with itself. Name another run to compare it with.");
        }
        List<TipModel> challenging = store.load(candidate.location());
        List<TipModel> defending = store.load(incumbent.location());
        List<Forecaster> both = List.of(Forecaster.of(challenging), Forecaster.of(defending));
        List<String> ownColumns =
                both.stream().flatMap(run -> run.columns().stream()).distinct().toList();
        // Without models for partly known trips, what a run says of those is arbitrary, and would fail sound
        // retrainings.
        boolean partial = Stream.concat(challenging.stream(), defending.stream())
                .anyMatch(model -> !model.card().baseline()
                        && Forecaster.of(List.of(model)).takesPartialTrips());
        List<KnownFields> views = KnownFields.parse(known, ownColumns)
                .map(List::of)
                .orElseGet(() -> Stream.of(View.values())
                        .filter(view -> partial || view == View.EVERYTHING)
                        .map(view -> KnownFields.of(view, ownColumns))
                        .toList());

        RawTrips<T> raw = input.open(!ownColumns.isEmpty());
        InputChecks.requireTips(raw, input.names());
        progress.now("Reading and cleaning");
        CleanTrips<T> clean = cleaner.clean(raw, TrainingRules.of(defending.get(0), rules, Optional.empty()));
        InputChecks.requireKept(clean, input.names());
        progress.now("Looking for training trips");
        List<Provenance> origins =
                List.of(challenging.get(0).provenance(), defending.get(0).provenance());
        NewTrips<T> fresh = NewTrips.of(clean, origins, tables);
        progress.now("Measuring both runs");
        List<ViewComparison> measured = Pass.forEach(
                tables.of(fresh.clean().trips(), ownColumns),
                views,
                (pass, view) -> ViewComparison.include(pass, view, both.get(0), both.get(1)));

        List<Notice> notices = new ArrayList<>(clean.inspection().notices());
        both.forEach(run -> notices.addAll(InputChecks.lacking(clean.trips(), raw.extraColumns(), run)));
        notices.addAll(fresh.notices());
        if (known.isEmpty() && !partial) {
            notices.add(NoticeKind.NO_PARTIAL_MODELS.of());
        }
        origins.stream()
                .filter(Provenance::simulated)
                .forEach(origin -> notices.add(NoticeKind.SIMULATED_RUN.of(origin.run())));
        if (fresh.rows() < FEW_TRIPS && fresh.tooFew().isEmpty()) {
            notices.add(NoticeKind.FEW_TRIPS_TO_COMPARE.of(fresh.rows()));
        }
        List<String> doubts = new ArrayList<>(fresh.tooFew().stream().toList());
        // An incumbent that is flattered only makes the gate harder to pass.
        if (fresh.suspects().contains(origins.get(0))) {
            doubts.add("it seems to have been trained on these trips");
        }
        return new RunComparison(
                candidate, incumbent, fresh.rows(), fresh.leftOut(), measured, doubts, new Notices(notices).all());
    }
}
