package dev.tipcast.app.internal.request;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tipcast.domain.forecast.Forecaster;
import dev.tipcast.domain.forecast.Prediction;
import dev.tipcast.domain.internal.evaluation.Joined;
import dev.tipcast.domain.internal.forecast.AnswerColumns;
import dev.tipcast.domain.internal.forecast.Quantiles;
import dev.tipcast.domain.store.TipModel;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.Trip;
import java.util.List;
import java.util.Optional;

/** Predictions as JSON, in the form that {@code predict} and {@code serve} share. Thread-safe. */
public final class PredictionProtocol {
    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

    private final Forecaster forecaster;

    private final double[] quantiles;
    private final List<String> names;

    public PredictionProtocol(List<TipModel> models) {
        this(Forecaster.of(models));
    }

    private PredictionProtocol(Forecaster forecaster, double... quantiles) {
        this.forecaster = forecaster;
        this.quantiles = quantiles;
        this.names = AnswerColumns.names(quantiles);
    }

    /** The protocol whose answers also hold these quantiles, from {@link Quantiles#parse}. Cheap. */
    public PredictionProtocol withQuantiles(double... levels) {
        return new PredictionProtocol(forecaster, levels);
    }

    /** What stands in the place of a trip that could not be read. */
    public static ObjectNode refusal(String reason) {
        ObjectNode json = JSON.objectNode();
        AnswerColumns.names().forEach(json::putNull);
        return json.put("note", reason).put("error", reason);
    }

    /** The answer for one trip, which opens with the id if there is one. */
    public ObjectNode answer(Request request, boolean explain) {
        Trip trip = request.trip();
        Prediction prediction = forecaster.predict(trip);
        double[] values = AnswerColumns.values(prediction, quantiles);
        ObjectNode json = JSON.objectNode();
        request.id().ifPresent(id -> json.set(Joined.ID, id));
        for (int i = 0; i < values.length; i++) {
            json.put(names.get(i), Double.isNaN(values[i]) ? null : Double.valueOf(values[i]));
        }
        json.put("note", prediction.note().orElse(null));
        if (explain) {
            for (Field end : List.of(Field.PICKUP_ZONE, Field.DROPOFF_ZONE)) {
                Optional.ofNullable(trip.code(end))
                        .flatMap(forecaster.encoding().zones()::find)
                        .ifPresent(zone -> json.withObjectProperty("zones")
                                .putObject(end.id())
                                .put("id", zone.id())
                                .put("name", zone.name())
                                .put("borough", zone.borough()));
            }
            ObjectNode why = json.putObject("explanation");
            forecaster.explain(trip).forEach((task, explanation) -> {
                ObjectNode part = why.putObject(task.id()).put("base", explanation.base());
                explanation.contributions().forEach(part.putObject("contributions")::put);
            });
        }
        return json;
    }
}
