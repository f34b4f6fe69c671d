package dev.tipcast.domain.internal.run;

import dev.tipcast.domain.example.ExampleMaker;
import dev.tipcast.domain.example.Examples;
import dev.tipcast.domain.feature.EncodedColumn;
import dev.tipcast.domain.feature.Encoding;
import dev.tipcast.domain.forecast.Forecaster;
import dev.tipcast.domain.input.CleanTrips;
import dev.tipcast.domain.input.RawTrips;
import dev.tipcast.domain.input.TripCleaner;
import dev.tipcast.domain.internal.evaluation.Evaluator;
import dev.tipcast.domain.internal.evaluation.KnownFields;
import dev.tipcast.domain.internal.evaluation.Review;
import dev.tipcast.domain.internal.evaluation.TripTables;
import dev.tipcast.domain.internal.forecast.Features;
import dev.tipcast.domain.internal.forecast.View;
import dev.tipcast.domain.internal.notice.Notice;
import dev.tipcast.domain.internal.notice.NoticeKind;
import dev.tipcast.domain.internal.notice.Notices;
import dev.tipcast.domain.internal.trip.Zones;
import dev.tipcast.domain.metric.Measurer;
import dev.tipcast.domain.monitoring.DriftMeter;
import dev.tipcast.domain.monitoring.Evaluation;
import dev.tipcast.domain.monitoring.EvaluationReporter;
import dev.tipcast.domain.monitoring.FeatureDrift;
import dev.tipcast.domain.progress.Progress;
import dev.tipcast.domain.run.EvaluationRun;
import dev.tipcast.domain.store.TipModel;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.Trips;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Measures saved models, and the drift of their features, on new trips.
 *
 * @param <T> the engine's table
 * @param tables empty for the ports of release 1.0.0, which can only measure all that they are given
 */
public record EvaluateModels<T>(
        TripCleaner<T> cleaner,
        ExampleMaker<T> maker,
        Measurer<T> measurer,
        DriftMeter<T> driftMeter,
        EvaluationReporter<T> reporter,
        Optional<TripTables<T>> tables) {
    private static final int FEW_TRIPS = 1000;

    /**
     * The metrics leave out the trips that the models learned from, and the drift is of all. Trips without tips get
     * their drift alone. The request's inputs are only the trips' names here.
     *
     * @param knownNames what {@link KnownFields#parse} takes; when empty, the models see all that the trips have
     */
    public Evaluation run(
            TripInput<T> input, EvaluationRun.Request request, List<String> knownNames, Progress progress) {
        progress.now("Reading and cleaning");
        Forecaster served = Forecaster.of(request.models());
        Optional<KnownFields> known = KnownFields.parse(knownNames, served.columns())
                .filter(some -> !some.id().equals(View.EVERYTHING.id()));
        RawTrips<T> raw = input.open(!served.columns().isEmpty());
        if (!request.thresholds().isEmpty()) {
            InputChecks.requireTips(raw, request.inputs());
        }
        CleanTrips<T> all = cleaner.clean(raw, request.rules());
        if (request.thresholds().isEmpty()) {
            InputChecks.requireRows(all.inspection(), request.inputs());
        } else {
            InputChecks.requireKept(all, request.inputs());
        }
        boolean tipped = all.trips().has(Field.TIP_AMOUNT);
        NewTrips<T> fresh = tipped && tables.isPresent()
                ? NewTrips.of(all, List.of(request.models().get(0).provenance()), tables.get())
                : NewTrips.all(all);
        CleanTrips<T> clean = fresh.rows() > 0 ? fresh.clean() : all;
        List<Notice> found = new ArrayList<>(tipped ? fresh.notices() : List.of(NoticeKind.NO_TIPS.of()));
        found.addAll(InputChecks.lacking(clean.trips(), raw.extraColumns(), served));
        Evaluation.Builder evaluation = withDrift(request, all, known, found, progress)
                .rows(fresh.rows())
                .leftOut(fresh.leftOut())
                .doubt(fresh.tooFew())
                .known(known.map(KnownFields::label));
        if (!tipped || fresh.rows() == 0) {
            return reviewed(evaluation.build(), request, clean, Optional.empty(), progress);
        }

        progress.now("Measuring the models");
        Examples<T> examples =
                maker.encode(known.map(some -> seen(clean, some, served)).orElse(clean), served.encoding());
        try {
            Evaluator evaluator = Evaluator.of(measurer, examples);
            evaluation.comparisons(
                    known.map(some -> BaselineComparisons.knowing(some, request.models(), served, evaluator))
                            .orElseGet(() -> BaselineComparisons.of(request.models(), served, evaluator)));
            return reviewed(evaluation.build(), request, clean, Optional.of(examples), progress);
        } finally {
            maker.release(examples);
        }
    }

    /** Measures the answers in a log of predictions, whichever runs gave them, and the drift of its trips for these models. */
    public Evaluation runOnLog(TripInput<T> log, RealTips<T> tips, EvaluationRun.Request request, Progress progress) {
        progress.now("Reading and cleaning");
        RawTrips<T> raw = log.open(true);
        CleanTrips<T> clean = cleaner.clean(raw, request.rules());
        progress.now("Joining the answers to the tips");
        RealTips.Result joined = tips.measure(raw, cleaner, request.rules(), tables.orElseThrow());
        InputChecks.requireRows(clean.inspection(), request.inputs());
        Evaluation evaluation = withDrift(request, clean, Optional.empty(), joined.notices(), progress)
                .rows(clean.inspection().kept())
                .live(Optional.of(joined.accuracy()))
                .build();
        return reviewed(evaluation, request, clean, Optional.empty(), progress);
    }

    private Evaluation.Builder withDrift(
            EvaluationRun.Request request,
            CleanTrips<T> clean,
            Optional<KnownFields> known,
            List<Notice> found,
            Progress progress) {
        progress.now("Measuring drift");
        TipModel first = request.models().get(0);
        Trips<T> trips = clean.trips();
        // Zones are found by the names that the models know, as they are when a trip is scored.
        Trips<T> named = new Trips<>(
                trips.table(),
                trips.fields(),
                trips.simulated(),
                Zones.NONE.or(first.encoding().zones()));
        List<EncodedColumn> columns = usedColumns(request.models()).stream()
                .filter(column ->
                        known.map(some -> some.gives(column.definition())).orElse(true))
                .toList();
        List<FeatureDrift> drift = driftMeter
                .measure(named, columns, first.provenance().rows().fitted())
                .stream()
                .sorted(Comparator.comparingDouble(FeatureDrift::psi).reversed())
                .toList();
        Notices notices = notices(request, clean, found);
        return Evaluation.builder()
                .provenance(first.provenance())
                .simulated(trips.simulated() || first.provenance().simulated())
                .drift(drift)
                .thresholds(request.thresholds())
                .warnings(notices.sentences())
                .typedWarnings(notices);
    }

    private Evaluation reviewed(
            Evaluation evaluation,
            EvaluationRun.Request request,
            CleanTrips<T> clean,
            Optional<Examples<T>> examples,
            Progress progress) {
        Review review = reporter.review(evaluation, clean, examples);
        request.report().ifPresent(sink -> {
            progress.now("Writing the report");
            sink.accept(review.page().get());
        });
        return Evaluation.builder().from(evaluation).segments(review.segments()).build();
    }

    private CleanTrips<T> seen(CleanTrips<T> clean, KnownFields known, Forecaster served) {
        Set<Field> hidden = EnumSet.allOf(Field.class);
        hidden.removeIf(field -> field.revealsTip() || known.fields().contains(field));
        List<String> columns = served.columns().stream()
                .filter(name -> !known.columns().contains(name))
                .toList();
        return new CleanTrips<>(tables.orElseThrow().hiding(clean.trips(), hidden, columns), clean.inspection());
    }

    private static List<EncodedColumn> usedColumns(List<TipModel> models) {
        Encoding encoding = models.get(0).encoding();
        // A learned feature drifts with the zones, the hour and the distance, which are measured themselves.
        return encoding.definitions().stream()
                .filter(feature -> !Features.isLearned(feature))
                .filter(feature ->
                        models.stream().anyMatch(model -> model.knownFeatures().contains(feature)))
                .map(feature -> encoding.columns().get(encoding.columnOf(feature)))
                .toList();
    }

    private static Notices notices(EvaluationRun.Request request, CleanTrips<?> clean, List<Notice> found) {
        List<Notice> notices = new ArrayList<>(clean.inspection().notices());
        // Nobody expects the rules on tips to apply to trips without any, such as those of a log.
        notices.removeIf(notice ->
                notice.kind() == NoticeKind.RULES_LEFT_OUT && !clean.trips().has(Field.TIP_AMOUNT));
        notices.addAll(found);
        String trainedUnder = request.models().get(0).provenance().rules();
        if (!trainedUnder.equals(request.rules().name())) {
            notices.add(NoticeKind.OTHER_RULES.of(trainedUnder, request.rules().name()));
        }
        if (clean.inspection().kept() < FEW_TRIPS) {
            notices.add(NoticeKind.FEW_TRIPS_FOR_DRIFT.of(clean.inspection().kept()));
        }
        return new Notices(notices);
    }
}
