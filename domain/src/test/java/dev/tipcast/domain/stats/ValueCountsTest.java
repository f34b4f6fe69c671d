package dev.tipcast.domain.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class ValueCountsTest {
    @Test
    void isExactForFewValues() {
        ValueCounts counts = new ValueCounts();
        DoubleStream.of(2.5, -1, 0, -0.0, 2.5).forEach(value -> counts.add(value, value > 1));
        assertThat(counts.entries())
                .containsExactly(
                        new ValueCounts.Entry(-1, 1, 0),
                        new ValueCounts.Entry(0, 2, 0),
                        new ValueCounts.Entry(2.5f, 2, 2));
        assertThat(counts.quantiles(0, 0.2, 0.21, 0.6, 1)).containsExactly(-1, -1, 0, 0, 2.5);
    }

    @Test
    void staysBoundedAndCloseHoweverItIsMerged() {
        double[] values = new Random(3).doubles(200_000, -50, 50).toArray();
        ValueCounts whole = new ValueCounts();
        ValueCounts few = new ValueCounts();
        ValueCounts most = new ValueCounts();
        for (int i = 0; i < values.length; i++) {
            whole.add(values[i], i % 3 == 0);
            (i % 100 == 0 ? few : most).add(values[i], i % 3 == 0);
        }
        assertThat(few.merge(most).entries())
                .isEqualTo(whole.entries())
                .hasSizeLessThanOrEqualTo(ValueCounts.MAX_VALUES);
        Arrays.sort(values);
        assertThat(whole.quantiles(0.9)[0]).isEqualTo(values[180_000], within(0.05));
    }
}
