package dev.tipcast.domain.feature;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tipcast.domain.internal.forecast.TipHistory;
import dev.tipcast.domain.internal.trip.Zone;
import dev.tipcast.domain.internal.trip.ZoneNames;
import dev.tipcast.domain.trip.Trip;
import dev.tipcast.domain.trip.TripParser;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BillTest {
    @ParameterizedTest
    @CsvSource({
        "vendor_id=VTS surcharge=1 congestion_surcharge=2.5 cbd_congestion_fee=0.75 mta_tax=0.5 improvement_surcharge=1, 15.75",
        "vendor_id=CMT surcharge=4.25 congestion_surcharge=2.5 cbd_congestion_fee=0.75 mta_tax=0.5 improvement_surcharge=1, 15.75",
        "vendor_id=CMT surcharge=9.25 congestion_surcharge=2.5 airport_fee=1.75 tolls_amount=6.94, 26.19",
        "vendor_id=CMT surcharge=2.75 congestion_surcharge=2.75 mta_tax=1.5 improvement_surcharge=1, 14.25",
        "vendor_id=CMT surcharge=0.5 congestion_surcharge=2.5, 13",
        "vendor_id=UBER bcf=0.25 sales_tax=0.89 congestion_surcharge=2.75, 13.89",
        "total_amount=99 tip_amount=5, 10"
    })
    void countsEachChargeOnce(String charges, double bill) {
        Map<String, String> values = new HashMap<>(Map.of("fare_amount", "10"));
        Stream.of(charges.split(" ")).map(pair -> pair.split("=")).forEach(pair -> values.put(pair[0], pair[1]));

        assertThat(Feature.BILL.number(TripParser.parse(values))).isEqualTo(bill);
    }

    @ParameterizedTest
    @CsvSource({"FLEX,, 161, 2.5", ",, 161, 2.5", ",, Midtown, 2.5", "FLEX,, 7, 0", "FLEX, 2.5, 161, 0", "CRD,, 161, 0"
    })
    void aTripWithoutAPaymentTypeOwesTheCongestionSurchargeThatItsRecordLacks(
            String payment, String listed, String dropoff, float implied) {
        Map<String, String> values = new HashMap<>(Map.of("pickup_zone", "74", "dropoff_zone", dropoff));
        values.put("payment_type", payment);
        values.put("congestion_surcharge", listed);
        Encoding encoding = new Encoding(
                List.of(number(Feature.IMPLIED_CONGESTION, 0, 1)),
                true,
                ZoneNames.of(List.of(new Zone("161", "Midtown", "Manhattan"))),
                TipHistory.NONE);

        assertThat(encoding.read(TripParser.parse(values))[0]).isEqualTo(implied);
        values.remove("payment_type");
        assertThat(encoding.read(TripParser.parse(values))[0]).isNaN();
    }

    @Test
    void aBillThatLacksOnlyAChargeThatHardlyVariesIsCompleted() {
        Encoding older = new Encoding(
                List.of(
                        number(Feature.FARE_AMOUNT, 9, 8),
                        number(Feature.MTA_TAX, 0.5f, 0.1),
                        number(Feature.TOLLS_AMOUNT, 0, 2),
                        number(Feature.BILL, 11, 9)),
                true,
                ZoneNames.NONE,
                TipHistory.NONE);
        Encoding encoding = older.assumingCharges(true);
        Trip withoutTax = TripParser.parse(Map.of("fare_amount", 10, "tolls_amount", 7));
        Trip withoutTolls = TripParser.parse(Map.of("fare_amount", 10));

        assertThat(encoding.encode(withoutTax))
                .isEqualTo(encoding.encode(
                        TripParser.parse(Map.of("fare_amount", 10, "tolls_amount", 7, "mta_tax", 0.5))));
        assertThat(encoding.encode(withoutTolls)).isEqualTo(older.encode(withoutTolls));
        assertThat(older.encode(withoutTax)[3]).isEqualTo(17);
    }

    private static EncodedColumn number(Feature feature, float median, double deviation) {
        return new EncodedColumn(
                feature, List.of(), median, false, new Spread(median, deviation, List.of(), List.of(1.0), 0));
    }

    @Test
    void storedModelsKeepTheirOldSum() {
        Trip trip = TripParser.parse(
                Map.of("vendor_id", 1, "fare_amount", 10, "extra", 2.5, "congestion_surcharge", 2.5, "bcf", 1));

        assertThat(Feature.BILL_BEFORE_TIP.number(trip)).isEqualTo(15);
    }
}
