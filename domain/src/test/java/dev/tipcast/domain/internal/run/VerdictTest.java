package dev.tipcast.domain.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tipcast.domain.Invented;
import dev.tipcast.domain.feature.Feature;
import dev.tipcast.domain.internal.notice.Notice;
import dev.tipcast.domain.internal.notice.NoticeKind;
import dev.tipcast.domain.metric.Gain;
import dev.tipcast.domain.metric.Importance;
import dev.tipcast.domain.metric.Metric;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.store.ModelCard;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerdictTest {
    private static final ModelCard RULE = Invented.card(
                    "payment-rule", Task.TIPPED, Map.of(Metric.AUC, 0.9), Map.of(Metric.AUC, 0.5))
            .build();

    private static ModelCard.Builder best(Map<Metric, Double> metrics) {
        return Invented.card("trees", Task.TIPPED, metrics, Map.of(Metric.AUC, 0.75))
                .best(true);
    }

    @ParameterizedTest
    @CsvSource({
        "0.05,0.04,0.06,it adds 0.050 (95% interval 0.040 to 0.060)",
        "0.004,0.003,0.005,'it adds only 0.0040 (95% interval 0.0030 to 0.0050), which is nothing to speak of'",
        "0.02,-0.01,0.05,it adds nothing measurable (95% interval -0.010 to 0.050)",
        "-0.02,-0.03,-0.01,it is worse than the rule by 0.020 (95% interval -0.030 to -0.010)"
    })
    void saysWhatTheBestModelAdds(double gain, double low, double high, String words) {
        ModelCard card = best(Map.of(Metric.AUC, 0.9 + gain))
                .addGains(new Gain(false, gain, low, high))
                .build();

        assertThat(new Verdict(List.of(card, RULE)).sentences(false))
                .satisfiesExactly(
                        first -> assertThat(first)
                                .contains(
                                        "trees",
                                        "0.900 for the strongest rule that knows no more, the payment rule: " + words),
                        second -> assertThat(second).contains("card trips", "AUC is 0.750 against the rule's 0.500"));
    }

    @Test
    void neverAdvisesARuleThatKnowsMoreThanTheModel() {
        ModelCard constant = Invented.card("constant", Task.TIPPED, Map.of(Metric.AUC, 0.5), Map.of())
                .build();
        ModelCard card = best(Map.of(Metric.AUC, 0.6))
                .strongestRule(Optional.of("constant"))
                .addGains(new Gain(false, -0.3, -0.31, -0.29))
                .addGainsOverStrongestRule(new Gain(false, 0.1, 0.09, 0.11))
                .build();
        Verdict verdict = new Verdict(List.of(RULE, card, constant));

        assertThat(verdict.sentences(false).get(0)).contains("against 0.500", "a constant: it adds 0.100");
        assertThat(verdict.notices()).isEmpty();
    }

    @Test
    void saysWhenARuleIsServedInAModelsPlace() {
        Verdict verdict = new Verdict(List.of(
                ModelCard.builder().from(RULE).best(true).build(),
                best(Map.of(Metric.AUC, 0.6)).best(false).build()));

        assertThat(verdict.sentences(false).get(0))
                .contains("the payment rule, with AUC 0.900 against 0.600 for trees");
        assertThat(verdict.notices())
                .containsExactly(NoticeKind.RULE_WINS.of("The payment rule", "trees", "payment-rule"));
    }

    @Test
    void warnsOfABetterRuleADominantFeatureAndPoorCalibration() {
        ModelCard card = best(Map.of(Metric.AUC, 0.8, Metric.CALIBRATION_ERROR, 0.2))
                .addImportances(
                        new Importance(Feature.PAYMENT_TYPE, 0.38, OptionalDouble.empty()),
                        new Importance(Feature.FARE_AMOUNT, 0.02, OptionalDouble.empty()))
                .build();

        assertThat(new Verdict(List.of(RULE, card)).notices())
                .extracting(Notice::text)
                .satisfiesExactly(
                        warning -> assertThat(warning).startsWith("The payment rule beats trees"),
                        warning -> assertThat(warning).startsWith("payment_type carries 95% of the skill of trees"),
                        warning -> assertThat(warning).contains("poorly calibrated", "20.0 points"));
    }
}
