package dev.tipcast.domain.forecast;

import dev.tipcast.domain.example.Example;
import dev.tipcast.domain.feature.Encoding;
import dev.tipcast.domain.feature.FeatureDefinition;
import dev.tipcast.domain.internal.Internal;
import dev.tipcast.domain.internal.forecast.Features;
import dev.tipcast.domain.internal.forecast.Hurdle;
import dev.tipcast.domain.internal.forecast.Quantiles;
import dev.tipcast.domain.internal.forecast.TipDistribution;
import dev.tipcast.domain.model.FittedModel;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.model.TipRange;
import dev.tipcast.domain.store.ModelStore;
import dev.tipcast.domain.store.TipModel;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.PaymentGroup;
import dev.tipcast.domain.trip.Trip;
import java.io.Serializable;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Predicts tips with saved models, with nothing but the JDK. Immutable and thread-safe. */
public final class Forecaster implements Serializable {
    private static final long serialVersionUID = 3L;

    private final Encoding encoding;
    private final Map<Task, TaskModel> models;
    private final List<FeatureDefinition> features;
    private final Set<String> columns;
    private final boolean simulated;
    private final PredictionNote note;
    private final double[] quantiles;

    /** Whether the amount's hurdle is the very model that gives the probability, which then need not be asked twice. */
    private final boolean oneProbability;

    private Forecaster(Encoding encoding, Map<Task, TaskModel> models, boolean simulated, double[] quantiles) {
        this.encoding = encoding;
        this.models = models;
        this.simulated = simulated;
        this.quantiles = quantiles;
        features = models.values().stream()
                .flatMap(model -> model.features.stream())
                .distinct()
                .toList();
        columns = Features.columns(features).stream()
                .map(name -> name.toLowerCase(Locale.ROOT))
                .collect(Collectors.toUnmodifiableSet());
        note = new PredictionNote(encoding, features, takesPartialTrips(), simulated);
        TaskModel tipped = models.get(Task.TIPPED);
        TaskModel amount = models.get(Task.TIP_AMOUNT);
        oneProbability = tipped != null && amount != null && amount.takesProbabilityFrom(tipped);
    }

    /**
     * A forecaster for what {@link ModelStore#load} gave.
     *
     * @throws IllegalArgumentException unless there are one or two models, of different tasks and from one run
     */
    public static Forecaster of(List<TipModel> models) {
        if (models.isEmpty()) {
            throw new IllegalArgumentException("Give at least one model.");
        }
        Encoding encoding = models.get(0).encoding();
        Map<Task, TaskModel> byTask = new EnumMap<>(Task.class);
        for (TipModel model : models) {
            TaskModel answering = new TaskModel(
                    sharingHurdle(model, models),
                    model.knownFeatures(),
                    model.encoding(),
                    model.card().best() && model.card().baseline());
            if (!model.encoding().equals(encoding) || byTask.put(model.card().task(), answering) != null) {
                throw new IllegalArgumentException("Give at most one model for each task, all from one run.");
            }
        }
        return new Forecaster(encoding, byTask, models.get(0).provenance().simulated(), new double[0]);
    }

    /** A hurdle model's file holds a copy of its probability's model. Where that is at hand too, one of them will do. */
    private static FittedModel sharingHurdle(TipModel model, List<TipModel> all) {
        Hurdle hurdle = model.fitted().hurdle();
        for (TipModel other : all) {
            if (hurdle != null
                    && other.card().name().equals(hurdle.name())
                    && other.provenance().run().equals(model.provenance().run())) {
                return model.fitted()
                        .withHurdle(
                                new Hurdle(hurdle.name(), other.fitted(), hurdle.features(), hurdle.ownPredictor()));
            }
        }
        return model.fitted();
    }

    /**
     * A forecaster for fits of different tasks that have no cards yet, so that they are measured as they will be served.
     *
     * @hidden
     */
    @Internal
    public static Forecaster of(Encoding encoding, FittedModel... fits) {
        Map<Task, TaskModel> byTask = new EnumMap<>(Task.class);
        for (FittedModel fit : fits) {
            byTask.put(fit.task(), new TaskModel(fit, encoding.definitions(), encoding, false));
        }
        return new Forecaster(encoding, byTask, false, new double[0]);
    }

    /** Answers for any trip, however incomplete. Takes microseconds. */
    public Prediction predict(Trip trip) {
        float[] input = encoding.read(trip);
        String remark = note.of(trip, input, trip.remarks(columns));
        encoding.fill(input);
        return answer(input, (float) trip.number(Field.FARE_AMOUNT), PaymentGroup.of(trip))
                .note(remark)
                .build();
    }

    /**
     * The answer for the trip that the example was encoded from, without its note.
     *
     * @hidden
     */
    @Internal
    public Prediction predictEncoded(Example example) {
        return answer(example.input(), example.fare(), example.payment()).build();
    }

    private Prediction.Builder answer(float[] input, float fare, PaymentGroup payment) {
        TaskModel tipped = models.get(Task.TIPPED);
        TaskModel amount = models.get(Task.TIP_AMOUNT);
        double probability = tipped == null ? Double.NaN : tipped.fitted.predict(input);
        Prediction.Builder prediction = Prediction.builder().tipProbability(probability);
        if (amount == null) {
            return prediction;
        }
        double own = oneProbability ? probability : amount.hurdleProbability(input);
        double tip = amount.fitted.predict(input, own);
        prediction.predictedTip(tip);
        TipDistribution distribution = amount.fitted.distribution();
        if (distribution != null) {
            return prediction.outcomes(distribution.of(input, tip, tipped == null ? own : probability));
        }
        TipRange range = amount.fitted.range();
        return range == null
                ? prediction
                : prediction.range(range.low(tip, fare, payment), range.high(tip, fare, payment));
    }

    /** Each feature's contribution to the prediction, for each task that has a model. One that was not sent has none. */
    public Map<Task, Explanation> explain(Trip trip) {
        float[] input = encoding.encode(trip);
        Map<Task, Explanation> explanations = new EnumMap<>(Task.class);
        models.forEach((task, model) -> {
            double[] parts = model.explain(trip, input);
            Map<String, Double> contributions = new LinkedHashMap<>();
            model.explained.forEach(feature -> contributions.put(feature.id(), parts[1 + contributions.size()]));
            explanations.put(task, new Explanation(parts[0], contributions));
        });
        return explanations;
    }

    /**
     * The numbers of {@link #explain} alone, for each task in turn: the base, then the contributions.
     *
     * @hidden
     */
    @Internal
    public List<double[]> explainFlat(Trip trip) {
        float[] input = encoding.encode(trip);
        return models.values().stream().map(model -> model.explain(trip, input)).toList();
    }

    /** The fields that the models need. */
    public Set<Field> fields() {
        return Features.needs(features);
    }

    /**
     * What turns a trip into the models' input.
     *
     * @hidden
     */
    @Internal
    public Encoding encoding() {
        return encoding;
    }

    /**
     * The arithmetic of each task that has a model.
     *
     * @hidden
     */
    @Internal
    public List<FittedModel> fits() {
        return models.values().stream().map(model -> model.fitted).toList();
    }

    /** The names, in lower case, of the input's own columns that the models use beside the trip's fields. */
    public Set<String> columns() {
        return columns;
    }

    /** Whether the models were trained to answer when only some of the fields are known. */
    public boolean takesPartialTrips() {
        return models.values().stream().allMatch(model -> model.fitted.partial() != null || model.features.isEmpty());
    }

    /**
     * This forecaster, for tables and JSON that are to hold these quantiles too.
     *
     * @hidden
     */
    @Internal
    public Forecaster withQuantiles(double... levels) {
        return new Forecaster(encoding, models, simulated, Quantiles.checked(levels));
    }

    /**
     * What {@link #withQuantiles} asked for. Do not modify.
     *
     * @hidden
     */
    @Internal
    public double[] quantiles() {
        return quantiles;
    }

    /**
     * Every field that a prediction may look at.
     *
     * @hidden
     */
    @Internal
    public Set<Field> fieldsRead() {
        Set<Field> read = Features.reads(encoding.definitions());
        read.addAll(List.of(Field.PAYMENT_TYPE, Field.FARE_AMOUNT));
        return read;
    }

    /** Whether the models were trained on simulated trips, and so say nothing about real riders. */
    public boolean simulated() {
        return simulated;
    }
}
