package dev.tipcast.domain.internal.forecast;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tipcast.domain.feature.Feature;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.Trip;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class HistorySumsTest {
    private static Trip trip(String payment, double tip) {
        return Trip.builder()
                .code(Field.PAYMENT_TYPE, payment)
                .number(Field.FARE_AMOUNT, 10)
                .number(Field.TIP_AMOUNT, tip)
                .number(Field.PICKUP_HOUR, 9)
                .build();
    }

    /** Route 1 to 2 tips 2 dollars in every fold but the first, where it tips as given. Route 2 to 1 never tips. */
    private static HistorySums sums(double tipInFirstFold, int from, int to) {
        HistorySums sums = new HistorySums();
        for (int i = from; i < to; i++) {
            Trip generous = trip("CRD", i % 5 == 0 ? tipInFirstFold : 2);
            sums.add(generous, Feature.BILL.number(generous), RouteGroups.groups(1, 2, generous), i % 5);
            sums.add(trip("CSH", 0), Feature.BILL.number(generous), RouteGroups.groups(1, 2, generous), i % 5);
            sums.add(trip("CRD", 0), Feature.BILL.number(generous), RouteGroups.groups(2, 1, generous), i % 5);
        }
        return sums;
    }

    @Test
    void drawsARoutesCardTripsTowardsTheMean() {
        TipHistory history = sums(2, 0, 10).merge(sums(2, 10, 40)).histories().get(HistorySums.FOLDS);
        int[] groups = RouteGroups.groups(1, 2, trip("CRD", 0));

        assertThat(history).isEqualTo(sums(2, 0, 40).histories().get(HistorySums.FOLDS));
        assertThat(history.value(groups[0], TipHistory.Figure.TIP_RATE)).isEqualTo(0.9f);
        assertThat(history.value(groups[1], TipHistory.Figure.SHARE_OF_BILL)).isEqualTo(0.18f);
        assertThat(history.value(groups[2], TipHistory.Figure.TIP_RATE))
                .as("no distance")
                .isNaN();
        assertThat(history.value(RouteGroups.groups(7, 7, trip("CRD", 0))[0], TipHistory.Figure.DOLLARS))
                .as("a new route")
                .isEqualTo(1);
    }

    @Test
    void countsEveryPaymentTypeForARoutesBillAndItsOverallTipRate() {
        TipHistory history = sums(2, 0, 40).histories().get(HistorySums.FOLDS);
        int route = RouteGroups.groups(1, 2, trip("CRD", 0))[RouteGroups.ALL_PAYMENTS];
        int unseen = RouteGroups.groups(7, 7, trip("CRD", 0))[RouteGroups.ALL_PAYMENTS];

        assertThat(history.value(route, TipHistory.Figure.TIP_RATE)).isEqualTo(0.481f);
        assertThat(history.value(unseen, TipHistory.Figure.TIP_RATE)).isEqualTo(0.333f);
        assertThat(history.value(unseen, TipHistory.Figure.DOLLARS)).isEqualTo(10);
    }

    @Test
    void aFoldLearnsNothingFromItsOwnTips() {
        assertThat(sums(0, 0, 40).histories().get(0).values())
                .isEqualTo(sums(9, 0, 40).histories().get(0).values());
        assertThat(sums(0, 0, 40).histories().get(1).values())
                .isNotEqualTo(sums(9, 0, 40).histories().get(1).values());
    }

    @Property(seed = "3", tries = 50)
    void aHistoryFindsEachOfItsGroupsAndNoOther(@ForAll long seed) {
        Random random = new Random(seed);
        int[] groups = random.ints(random.nextInt(300), 0, 600)
                .map(route -> 512 * route)
                .distinct()
                .sorted()
                .toArray();
        TipHistory history = new TipHistory(groups, new int[3 * groups.length], new int[3]);

        for (int group = -512; group < 512 * 600; group += 256) {
            assertThat(history.place(group)).isEqualTo(Math.max(-1, Arrays.binarySearch(groups, group)));
        }
    }
}
