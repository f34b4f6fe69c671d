package dev.tipcast.domain.metric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tipcast.domain.fault.InputFault;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ThresholdTest {
    private static final Assessment MEASURED = new Assessment(
            new Metrics(10, Map.of(Metric.R2, 0.6, Metric.RMSE, 2.0), Optional.empty()),
            Optional.of(new Metrics(5, Map.of(Metric.R2, 0.4), Optional.empty())),
            Optional.empty());

    @ParameterizedTest
    @ValueSource(strings = {"r2=0.6", "R2 = .5", "rmse=2", "rmse=3", "card_r2=0.4", "r2=-1"})
    void isMetAtOrBeyondItsLimit(String text) {
        assertThat(Threshold.parse(text).shortfall(MEASURED)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "r2=0.61 | r2 is 0.6000, below the threshold of 0.61",
                "rmse=1.9 | rmse is 2.0000, above the threshold of 1.9",
                "card_r2=0.5 | card_r2 is 0.4000, below the threshold of 0.5",
                "mae=9 | mae is not defined on these trips"
            })
    void saysHowItIsMissed(String text, String shortfall) {
        assertThat(Threshold.parse(text).shortfall(MEASURED)).contains(shortfall);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auc", "auc=", "auc=high", "auc=NaN", "auc=1=2", "auc=1e999"})
    void refusesWhatIsNoThreshold(String text) {
        assertThatThrownBy(() -> Threshold.parse(text))
                .isInstanceOf(InputFault.class)
                .hasMessageContaining("METRIC=VALUE");
    }

    @Test
    void offersTheNearestMetric() {
        assertThatThrownBy(() -> Threshold.parse("rsme=2")).hasMessageContaining("Did you mean 'rmse'?");
    }
}
