package dev.tipcast.features;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tipcast.domain.feature.Feature;
import dev.tipcast.domain.feature.Spread;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.Trip;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FeatureSurveyTest {
    @Test
    void aValueThatFillsADecileHasABinOfItsOwn() {
        FeatureSurvey survey = new FeatureSurvey(Feature.IMPROVEMENT_SURCHARGE);
        for (int i = 0; i < 1000; i++) {
            survey.add(Trip.builder()
                    .value(Field.IMPROVEMENT_SURCHARGE, i < 1 ? 0.3 : 1.0)
                    .build());
        }

        Spread spread = survey.columns(0).get(0).training();

        assertThat(spread.edges()).containsExactly((double) Math.nextDown(1f), 1.0);
        assertThat(spread.shares()).containsExactly(0.001, 0.999, 0.0);
    }

    private static Spread spreadOf(DoubleStream tolls) {
        FeatureSurvey survey = new FeatureSurvey(Feature.TOLLS_AMOUNT);
        tolls.forEach(toll ->
                survey.add(Trip.builder().number(Field.TOLLS_AMOUNT, toll).build()));
        return survey.columns(0).get(0).training();
    }

    @Test
    void theValuesBesideACommonOneGetDecilesOfTheirOwn() {
        Spread spread = spreadOf(IntStream.rangeClosed(-899, 100).mapToDouble(i -> Math.max(0, i)));

        assertThat(spread.edges()).endsWith(0.0, 10.0, 20.0, 30.0, 40.0, 50.0, 60.0, 70.0, 80.0, 90.0);
    }

    @Test
    void theSharesAreThoseOfTheBinsAlsoAmongTooManyValuesToCount() {
        double[] tolls = IntStream.range(0, 60_000)
                .mapToDouble(i -> i % 2 == 0 ? 6.94 : i / 997.0)
                .toArray();
        Spread spread = spreadOf(Arrays.stream(tolls));

        for (int bin = 0; bin < spread.edges().size(); bin++) {
            double edge = spread.edges().get(bin);
            assertThat(spread.shares().stream()
                            .limit(bin + 1)
                            .mapToDouble(share -> share)
                            .sum())
                    .isCloseTo(
                            Arrays.stream(tolls)
                                            .filter(toll -> (float) toll <= edge)
                                            .count()
                                    / 60_000.0,
                            within(1e-9));
        }
        assertThat(Collections.max(spread.shares())).isBetween(0.5, 0.501);
    }

    @Test
    void countsWhatWasLeftOutApartFromWhatWasNone() {
        FeatureSurvey survey = new FeatureSurvey(Feature.RATE_CODE);
        FeatureSurvey other = new FeatureSurvey(Feature.RATE_CODE);
        survey.add(Trip.builder().code(Field.RATE_CODE, "1").build());
        survey.add(Trip.builder().none(Field.RATE_CODE).build());
        survey.add(Trip.builder().none(Field.RATE_CODE).build());
        other.add(Trip.builder().build());

        Spread spread = survey.merge(other).columns(0).get(0).training();

        assertThat(List.of(spread.missingShare(), spread.leftOutShare())).containsExactly(0.75, 0.25);
    }
}
