package dev.tipcast.domain.internal.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tipcast.domain.ListRows;
import dev.tipcast.domain.example.Example;
import dev.tipcast.domain.example.Examples;
import dev.tipcast.domain.example.Part;
import dev.tipcast.domain.example.PartCounts;
import dev.tipcast.domain.example.Slice;
import dev.tipcast.domain.feature.EncodedColumn;
import dev.tipcast.domain.feature.Encoding;
import dev.tipcast.domain.feature.Feature;
import dev.tipcast.domain.feature.Spread;
import dev.tipcast.domain.internal.summary.Pass;
import dev.tipcast.domain.internal.trip.ZoneNames;
import dev.tipcast.domain.model.FittedModel;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.recipe.Settings;
import dev.tipcast.domain.training.FitRequest;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.Trip;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RuleFitsTest {
    private static final Spread NUMBERS = new Spread(10, 5, List.of(), List.of(1.0), 0);
    private static final Encoding ENCODING = new Encoding(
            List.of(
                    categories(Feature.PAYMENT_TYPE, "CRD", "CSH"),
                    categories(Feature.PICKUP_ZONE, "1", "2"),
                    new EncodedColumn(Feature.BILL, List.of(), 10, false, NUMBERS),
                    new EncodedColumn(Feature.PICKUP_LONGITUDE, List.of(), -74, false, NUMBERS)),
            true,
            ZoneNames.NONE,
            TipHistory.NONE);

    private static EncodedColumn categories(Feature feature, String... values) {
        return new EncodedColumn(feature, List.of(values), 0, false, new Spread(0, 0, List.of(), List.of(0.5, 0.5), 0));
    }

    private static Trip.Builder trip(String payment, int zone, double fare) {
        return Trip.builder()
                .code(Field.PAYMENT_TYPE, payment)
                .code(Field.PICKUP_ZONE, Integer.toString(zone))
                .number(Field.PICKUP_LONGITUDE, -74.005 + 0.02 * zone)
                .number(Field.FARE_AMOUNT, fare);
    }

    /** From each zone, 40 card trips and 40 cash trips. Card riders leave 10% in zone 1, and 30% in zone 2. */
    private static FittedModel fit(SimpleRule rule, Task task, Feature... places) {
        List<CachedExample> rows = new ArrayList<>();
        for (int i = 0; i < 160; i++) {
            int zone = 1 + i % 2;
            boolean card = i / 2 % 2 == 0;
            double fare = i / 4 % 2 == 0 ? 10 : 30;
            Trip trip = trip(card ? "CRD" : "CSH", zone, fare)
                    .number(Field.TIP_AMOUNT, card ? fare * (0.2 * zone - 0.1) : 0)
                    .build();
            rows.add(new CachedExample(
                    Example.of(trip, ENCODING, Part.TRAIN, i / 160f).pack()));
        }
        Pass<CachedExample> pass = new Pass<>();
        List<Feature> features =
                Stream.concat(rule.features(task).stream(), Stream.of(places)).toList();
        Supplier<FittedModel> fitted = RuleFits.include(
                pass,
                rule,
                new Examples<>(rows, ENCODING, new PartCounts(160, 80, 0, 0)),
                new FitRequest(rule, task, features, Settings.NONE, Slice.of(Part.TRAIN), 1));
        pass.run(ListRows.of(rows, 3));
        return fitted.get();
    }

    private static double answer(FittedModel rule, String payment, int zone, double fare) {
        return rule.predict(ENCODING.encode(trip(payment, zone, fare).build()));
    }

    @Test
    void aTableOfMeanTipsDrawsEachPlaceTowardsTheMeanAndGivesThatForAnUnseenOne() {
        FittedModel table = fit(SimpleRule.PICKUP_TABLE, Task.TIP_AMOUNT, Feature.PICKUP_ZONE);

        assertThat(answer(table, "CSH", 2, 99)).isEqualTo((80 * 3 + 2 * 2) / 82.0, within(0.002));
        assertThat(answer(table, "CRD", 7, 99)).isEqualTo(2, within(1e-9));
    }

    @ParameterizedTest
    @EnumSource(names = {"PICKUP_ZONE", "PICKUP_LONGITUDE"})
    void aTableScalesEachPaymentTypesLineByWhateverPlacesThereAre(Feature place) {
        FittedModel table = fit(SimpleRule.ROUTE_TABLE, Task.TIP_AMOUNT, place);
        float[] input = ENCODING.encode(trip("CRD", 2, 100).build());
        double[] parts = new double[4];

        assertThat(table.predict(input)).isEqualTo(20 * (40 * 6 + 10 * 4) / (50.0 * 4), within(1e-6));
        assertThat(answer(table, "CSH", 2, 100)).isZero();
        assertThat(table.predictor().attribute(input, parts)
                        + Arrays.stream(parts).sum())
                .isEqualTo(table.predict(input), within(1e-9));
        assertThat(parts[ENCODING.columnOf(place)]).isEqualTo(8, within(1e-6));
    }

    @Test
    void theLineThatHurdleModelsStartFromLeavesOutUntippedTrips() {
        assertThat(answer(fit(SimpleRule.TIPPED_LINE, Task.TIP_AMOUNT), "CSH", 1, 100))
                .isEqualTo(20, within(1e-9));
    }
}
