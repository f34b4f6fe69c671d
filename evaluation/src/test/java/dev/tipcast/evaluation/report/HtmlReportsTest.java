package dev.tipcast.evaluation.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tipcast.domain.input.CleanTrips;
import dev.tipcast.domain.input.Inspection;
import dev.tipcast.domain.input.SourceFile;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.Trips;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;

class HtmlReportsTest {
    private static final SparkSession SPARK =
            SparkSession.builder().master("local[2]").getOrCreate();

    private static String explore(int rows, List<SourceFile> files, boolean simulated, String... columns) {
        Dataset<Row> table = SPARK.range(0, rows, 1, 3).selectExpr(columns);
        Set<Field> fields = Arrays.stream(table.columns())
                .map(name -> Field.named(name).orElseThrow())
                .collect(Collectors.toSet());
        Inspection read = Inspection.builder()
                .rows(rows)
                .malformed(0)
                .kept(rows)
                .files(files)
                .build();
        String html = new HtmlReports().explore(new CleanTrips<>(new Trips<>(table, fields, simulated), read), 1);
        assertThat(html.getBytes(StandardCharsets.UTF_8).length).isLessThan(3_000_000);
        return html.substring(html.indexOf("<body>"), html.indexOf("<script>"));
    }

    @Test
    void saysWhatItCannotShowAndDrawsNothingEmpty() {
        String body = explore(100, List.of(), false, "DOUBLE(id % 4) AS tip_amount");

        assertThat(body)
                .contains(
                        "75.0% have a recorded tip, and the mean tip is $1.50",
                        "no dates in the input",
                        "Trips by passenger count is not shown: the input has no passenger_count.",
                        "Tip against fare is not shown: the input has no fare_amount.",
                        "Tips by weekday are not shown: the input has no weekday.",
                        "Tips by pickup zone are not shown: the input has no pickup_zone.")
                .containsOnlyOnce("data-chart")
                .doesNotContain("NaN", "simulated");
    }

    @Test
    void exploresTripsWithoutTipsAndMarksSimulatedOnes() {
        assertThat(explore(1, List.of(), true, "1 AS passenger_count"))
                .contains("Tips are not shown: the input has no tip_amount.", "come from simulated trips");
    }

    @Test
    void aStrayDateDoesNotStretchThePeriod() {
        String time = "IF(id = 0, TIMESTAMP_NTZ '2008-12-31', TIMESTAMP_NTZ '2024-03-01' + MAKE_DT_INTERVAL(id % 31))";

        assertThat(explore(5000, List.of(), false, time + " AS pickup_datetime"))
                .contains("2024-03-01 to 2024-03-31");
    }

    @Test
    void staysSmallForManyFilesAndCategories() {
        List<SourceFile> files = IntStream.range(0, 20_000)
                .mapToObj(index -> SourceFile.builder()
                        .location("trips/" + index + "<".repeat(900))
                        .bytes(1)
                        .format("CSV")
                        .layout("green")
                        .build())
                .toList();

        String body = explore(
                100_000,
                files,
                false,
                "STRING(id) AS pickup_zone",
                "INT(id) AS passenger_count",
                "RAND(1) * 90 AS fare_amount",
                "RAND(2) * 20 AS tip_amount");

        assertThat(body).contains("20,000 files", "all 100,000 clean trips").doesNotContain("<<");
    }
}
