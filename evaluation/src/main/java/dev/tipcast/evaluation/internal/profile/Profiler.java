package dev.tipcast.evaluation.internal.profile;

import dev.tipcast.domain.example.Example;
import dev.tipcast.domain.example.Examples;
import dev.tipcast.domain.example.Part;
import dev.tipcast.domain.example.Slice;
import dev.tipcast.domain.feature.EncodedColumn;
import dev.tipcast.domain.feature.Encoding;
import dev.tipcast.domain.feature.Feature;
import dev.tipcast.domain.forecast.Forecaster;
import dev.tipcast.domain.forecast.Prediction;
import dev.tipcast.domain.input.CleanTrips;
import dev.tipcast.domain.internal.evaluation.ServedAmount;
import dev.tipcast.domain.internal.forecast.CachedExample;
import dev.tipcast.domain.internal.forecast.Features;
import dev.tipcast.domain.internal.summary.Breakdown;
import dev.tipcast.domain.internal.summary.Pass;
import dev.tipcast.domain.internal.summary.Summary;
import dev.tipcast.domain.internal.trip.InputTrip;
import dev.tipcast.domain.internal.trip.Zones;
import dev.tipcast.domain.metric.Importance;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.Trip;
import dev.tipcast.evaluation.internal.pass.SparkRows;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** The passes over the rows. Each folds them into a small tally, so that no trip reaches the driver. */
public final class Profiler {
    /** An explanation costs as much as dozens of predictions, and more of them would not change a curve. */
    private static final int EXPLAINED_TRIPS = 6_000;

    private static final int LEADING_FEATURES = 6;
    private static final int FEWEST_CARD_TRIPS = 20;
    private static final Set<Field> NOT_PROFILED =
            EnumSet.of(Field.RATE_CODE, Field.DROPOFF_DATETIME, Field.TOTAL_AMOUNT);

    /** What travels to the executors. A model that is a rule itself is held against none. */
    private record Models(
            Forecaster all, Forecaster amount, @Nullable Forecaster rule, double explainedShare)
            implements Serializable {
        void add(ErrorProfile errors, CachedExample cached) {
            Example example = cached.example();
            Prediction prediction = cached.answerOf(all);
            errors.add(
                    cached.trip(),
                    new ErrorProfile.Answer(
                            prediction.predictedTip().orElseThrow(),
                            prediction.tipLow().orElse(Double.NaN),
                            prediction.tipHigh().orElse(Double.NaN),
                            rule == null
                                    ? Double.NaN
                                    : rule.predictEncoded(example)
                                            .predictedTip()
                                            .orElseThrow()),
                    () -> example.draw() < explainedShare
                            ? amount.explain(cached.trip()).get(Task.TIP_AMOUNT)
                            : null);
        }
    }

    private Profiler() {}

    /** One pass over both inputs. */
    public static DataProfile data(CleanTrips<Dataset<Row>> trips, Optional<CleanTrips<Dataset<Row>>> test, long seed) {
        return data(new Pass<>(), trips, test, seed).get();
    }

    /** Adds the profile to the pass. The supplier runs that, unless someone who reads all the trips has done so. */
    public static Supplier<DataProfile> data(
            Pass<InputTrip> pass, CleanTrips<Dataset<Row>> trips, Optional<CleanTrips<Dataset<Row>>> test, long seed) {
        Supplier<DataProfile> profile = pass.include(
                Summary.<Trip, TripProfile>of(TripProfile.class, () -> new TripProfile(seed), TripProfile::add)
                        .from(InputTrip::trip)
                        .groupBy(Boolean.class, InputTrip::test),
                profiles -> data(profiles, trips, test));
        return () -> {
            if (pass.isPending()) {
                JavaRDD<InputTrip> training = read(trips, false);
                pass.run(SparkRows.of(
                        test.map(clean -> training.union(read(clean, true))).orElse(training)));
            }
            return profile.get();
        };
    }

    private static DataProfile data(
            Breakdown<Boolean, TripProfile> profiles,
            CleanTrips<Dataset<Row>> trips,
            Optional<CleanTrips<Dataset<Row>>> test) {
        List<InputProfile> inputs = new ArrayList<>();
        inputs.add(new InputProfile(
                test.isPresent() ? "Training input" : "Input", trips.inspection(), profiles.get(false).days));
        test.ifPresent(
                clean -> inputs.add(new InputProfile("Test input", clean.inspection(), profiles.get(true).days)));
        return new DataProfile(
                inputs,
                profiles.total(),
                trips.trips()
                        .zones()
                        .or(test.map(clean -> clean.trips().zones()).orElse(Zones.NONE)));
    }

    private static JavaRDD<InputTrip> read(CleanTrips<Dataset<Row>> clean, boolean test) {
        return SparkRows.read(clean.trips(), EnumSet.complementOf(EnumSet.copyOf(NOT_PROFILED)), List.of())
                .map(trip -> new InputTrip(test, trip));
    }

    /** How the model errs, in one pass over the test trips that the examples carry. Empty if they carry none. */
    public static Optional<ErrorProfile> errors(Examples<Dataset<Row>> examples, ServedAmount model) {
        Pass<CachedExample> pass = new Pass<>();
        Supplier<Optional<ErrorProfile>> errors = errors(pass, model);
        pass.run(SparkRows.examples(examples));
        return errors.get();
    }

    /** Adds the same to a pass over the examples. */
    public static Supplier<Optional<ErrorProfile>> errors(Pass<CachedExample> pass, ServedAmount model) {
        boolean cardOnly = model.cardTrips() >= FEWEST_CARD_TRIPS;
        double explainedShare = (double) EXPLAINED_TRIPS / Math.max(1, cardOnly ? model.cardTrips() : model.trips());
        Models travelling = new Models(model.all(), model.alone(), model.rule(), explainedShare);
        String name = model.name();
        List<EncodedColumn> leading = leading(model);
        return pass.include(
                Summary.of(ErrorProfile.class, () -> new ErrorProfile(name, cardOnly, leading), travelling::add)
                        .where(CachedExample::carriesTrip)
                        .where(CachedExample.in(Slice.of(Part.TEST))),
                profile -> Optional.of(profile).filter(errors -> errors.residuals.total() > 0));
    }

    /** The features that matter most on card trips. A learned one has no values that a reader could picture. */
    private static List<EncodedColumn> leading(ServedAmount model) {
        Encoding encoding = model.all().encoding();
        ToDoubleFunction<Importance> fall = importance -> importance.card().orElse(importance.all());
        return model.importances().stream()
                .filter(importance ->
                        fall.applyAsDouble(importance) > 0 && importance.definition() != Feature.PAYMENT_TYPE)
                .filter(importance -> !Features.isLearned(importance.definition()))
                .sorted(Comparator.comparingDouble(fall).reversed())
                .limit(LEADING_FEATURES)
                .map(importance -> encoding.columns().get(encoding.columnOf(importance.definition())))
                .toList();
    }
}
