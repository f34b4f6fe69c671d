package dev.tipcast.evaluation.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tipcast.domain.metric.Metric;
import org.junit.jupiter.api.Test;

class FiguresTest {
    @Test
    void neverRoundsAFewToNoneOrZeroToANegative() {
        assertThat(Figures.percent(0.00001)).isEqualTo("<0.1%");
        assertThat(Figures.percent(0.99999)).isEqualTo(">99.9%");
        assertThat(Figures.fixed(-0.00001, 3)).isEqualTo("0.000");
        assertThat(Figures.dollars(-1234.5)).isEqualTo("−$1,234.50");
        assertThat(Figures.metric(Metric.RMSE, Double.NaN)).isEqualTo(Figures.UNDEFINED);
    }

    @Test
    void shortensInTheMiddleWithoutSplittingACharacter() {
        assertThat(Figures.shorten("🚕".repeat(4) + "long" + "🚖".repeat(4), 6)).isEqualTo("🚕🚕🚕…🚖🚖");
    }
}
