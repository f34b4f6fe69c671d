package dev.tipcast.domain.monitoring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tipcast.domain.Invented;
import dev.tipcast.domain.feature.Feature;
import dev.tipcast.domain.metric.Assessment;
import dev.tipcast.domain.metric.Metric;
import dev.tipcast.domain.metric.Threshold;
import dev.tipcast.domain.model.FittedModel;
import dev.tipcast.domain.model.Linear;
import dev.tipcast.domain.model.Link;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.store.TipModel;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EvaluationTest {
    private static Assessment auc(double value) {
        return new Assessment(Invented.metrics(Map.of(Metric.AUC, value)), Optional.empty(), Optional.empty());
    }

    private static Evaluation.Builder evaluation(double now, double rule) {
        TipModel model = TipModel.builder()
                .card(Invented.card("trees", Task.TIPPED, Map.of(Metric.AUC, 0.95), Map.of())
                        .build())
                .provenance(Invented.provenance())
                .encoding(Invented.ENCODING)
                .fitted(new FittedModel(Task.TIPPED, new Linear(0, List.of()), Link.LOGISTIC, null))
                .build();
        return Evaluation.builder()
                .provenance(model.provenance())
                .rows(5000)
                .simulated(false)
                .addComparisons(new Comparison(model, auc(now), Map.of("payment-rule", auc(rule))));
    }

    private static FeatureDrift drift(Feature feature, double psi, double mean, double missing, double unseen) {
        return new FeatureDrift(
                feature,
                psi,
                FeatureDrift.Level.of(psi),
                List.of(),
                new FeatureDrift.Change(14, mean),
                new FeatureDrift.Change(0, missing),
                unseen,
                List.of());
    }

    @Test
    void saysWhenTheRuleHasOvertakenTheModelAndHowEachFeatureMoved() {
        Evaluation evaluation = evaluation(0.85, 0.9)
                .addDrift(
                        drift(Feature.PASSENGER_COUNT, 2, 14, 0.4, 0),
                        drift(Feature.PICKUP_ZONE, 1, Double.NaN, 0, 0.2),
                        drift(Feature.FARE_AMOUNT, 0.1, 17, 0, 0),
                        drift(Feature.SPEED, 0.099, 15, 0, 0))
                .build();

        assertThat(evaluation.verdict())
                .containsExactly(
                        "For whether a trip is tipped, trees has AUC 0.850, against 0.950 at training;"
                                + " the payment rule now beats it with 0.900.",
                        "3 of 4 features have drifted since training: passenger_count is missing from 40% of trips,"
                                + " against 0%; pickup_zone has an unseen value in 20% of trips;"
                                + " mean fare_amount rose from 14.00 to 17.00.");
    }

    @Test
    void holdsTheNewFiguresToTheThresholdsAndFailsAnUndefinedOne() {
        Evaluation evaluation = evaluation(0.85, 0.9)
                .thresholds(Stream.of("auc=0.85", "auc=0.9", "card_auc=0.5")
                        .map(Threshold::parse)
                        .toList())
                .build();

        assertThat(evaluation.shortfalls())
                .satisfiesExactly(
                        shortfall -> assertThat(shortfall).startsWith("auc is 0.8500"),
                        shortfall -> assertThat(shortfall).startsWith("card_auc is not defined"));
    }
}
