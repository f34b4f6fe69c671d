package dev.tipcast.domain.cleaning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tipcast.domain.trip.Field;
import java.time.YearMonth;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RuleSetTest {
    @Test
    void aNewLimitReplacesOnlyThatOnTheSameSide() {
        RuleSet rules = RuleSet.walkthrough().with(Check.bound(Field.FARE_AMOUNT, Check.Kind.AT_MOST, 300));

        assertThat(rules.rules().stream()
                        .flatMap(rule -> rule.checks().stream())
                        .filter(check -> check.field() == Field.FARE_AMOUNT))
                .extracting(Check::failure)
                .containsExactly("fare_amount is missing", "fare_amount is below 1", "fare_amount is above 300");
    }

    @Test
    void toleratesOnePercentOrOneRow() {
        RuleSet rules = RuleSet.standard();

        assertThat(rules.tolerates(10, 1000)).isTrue();
        assertThat(rules.tolerates(11, 1000)).isFalse();
        assertThat(rules.tolerates(1, 5)).isTrue();
        assertThat(rules.tolerates(1, 1)).isFalse();
        assertThat(rules.toleratingMalformed(0).tolerates(1, 1000)).isFalse();
    }

    @Test
    void aMonthIsStrayOnlyWhenItIsThinAndApart() {
        YearMonth march = YearMonth.of(2024, 3);
        YearMonth reset = YearMonth.of(2009, 1);

        assertThat(StrayMonths.among(
                        Map.of(march, 3_000_000L, march.minusMonths(1), 2L, reset, 40L, march.plusYears(1), 1000L)))
                .containsExactly(reset);
        assertThat(StrayMonths.among(Map.of(march, 20L, reset, 1L))).isEmpty();
    }
}
