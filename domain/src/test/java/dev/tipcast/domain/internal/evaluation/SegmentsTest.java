package dev.tipcast.domain.internal.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SegmentsTest {
    private static final Segment WHOLE = new Segment("", "", "all", 10_000, 3, -0.1, 0.01, 0.9);

    private static Segment part(String label, long trips, double bias, double error, double coverage) {
        return new Segment("vendor", label, label, trips, 3, bias, error, coverage);
    }

    @Test
    void namesWhatIsBeyondChanceWorstFirst() {
        Segments segments = new Segments(
                "m",
                WHOLE,
                List.of(
                        part("lucky", 60, 2, 1, 0.83),
                        part("slight", 5000, 0.06, 0.001, 0.885),
                        part("narrow", 1000, 0, 0.1, 0.8),
                        part("high", 1000, 0.5, 0.1, 0.9),
                        part("low", 2000, -1.25, 0.1, 0.86),
                        part("tiny", 49, 9, 0.1, 0),
                        part("everyone", 10_000, 9, 0.1, 0)));

        assertThat(segments.parts())
                .extracting(Segment::label)
                .containsExactly("low", "high", "narrow", "lucky", "slight");
        assertThat(segments.findings())
                .containsExactly(
                        "On 10,000 trips, the mean prediction of m is $0.10 below the mean tip of $3.00.",
                        "It is furthest off for low ($1.25 too low, on 2,000 trips) and high ($0.50 too high, on 1,000 trips).",
                        "The 90% range is too narrow for narrow (it holds 80%, on 1,000 trips) and low (it holds 86%, on 2,000 trips).");
    }

    @Test
    void saysSoWhenNothingIsWrongOrNothingCanBeTold() {
        assertThat(new Segments("m", WHOLE, List.of(part("fine", 500, 0.1, 0.1, 0.89))).findings())
                .last()
                .isEqualTo("In no segment is the 90% range measurably too narrow.");
        assertThat(new Segments("m", WHOLE, List.of()).findings())
                .singleElement()
                .asString()
                .contains("too few");
    }
}
