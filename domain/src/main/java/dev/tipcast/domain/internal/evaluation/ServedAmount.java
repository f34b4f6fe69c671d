package dev.tipcast.domain.internal.evaluation;

import dev.tipcast.domain.forecast.Forecaster;
import dev.tipcast.domain.internal.forecast.SimpleRule;
import dev.tipcast.domain.metric.Assessment;
import dev.tipcast.domain.metric.Importance;
import dev.tipcast.domain.metric.Metrics;
import dev.tipcast.domain.model.FittedModel;
import dev.tipcast.domain.store.TipModel;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The model of the amount whose errors a report shows.
 *
 * @param all what is served, which may also have a model of whether a trip is tipped
 * @param alone the model by itself
 * @param rule what it is held against; null for a model that is a rule itself
 * @param trips how many test trips there are
 * @param cardTrips how many of them were paid by card
 */
public record ServedAmount(
        String name,
        Forecaster all,
        Forecaster alone,
        @Nullable Forecaster rule,
        List<Importance> importances,
        long trips,
        long cardTrips) {
    /**
     * Of a finished run.
     *
     * @param models at most one for each task, of one run
     * @param measured that model's figures on all of the test trips
     */
    public static ServedAmount of(List<TipModel> models, TipModel model, Assessment measured) {
        FittedModel rule = model.card().baseline() ? null : model.baselines().get(SimpleRule.rivalOf(model.card()));
        return new ServedAmount(
                model.card().name(),
                Forecaster.of(models),
                Forecaster.of(List.of(model)),
                rule == null ? null : Forecaster.of(model.encoding(), rule),
                model.card().importances(),
                measured.all().rows(),
                measured.card().map(Metrics::rows).orElse(0L));
    }
}
