package dev.tipcast.ingestion.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.query.Answer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SparkTripQueriesTest {
    private static final SparkSession SPARK =
            SparkSession.builder().master("local[2]").getOrCreate();
    private static final Dataset<Row> TRIPS = SPARK.sql("""
            SELECT * FROM VALUES (6, 1, 'CRD', 10D, 2D, 1), (7, 1, 'CSH', 20D, 0D, 0), (15, 2, 'CRD', 30D, 6D, 1),
              (19, 7, 'CRD', 8D, 1D, 1), (20, 2, 'CRD', 12D, 4D, 1), (NULL, NULL, 'DIS', 5D, 3D, 1)
            AS t(pickup_hour, passenger_count, payment_type, fare_amount, tip_amount, tipped)""");

    private final SparkTripQueries queries = new SparkTripQueries(SPARK);

    private static List<String> lines(Answer answer) {
        List<String> lines = new ArrayList<>();
        answer.rows()
                .forEachRemaining(
                        row -> lines.add(row.stream().map(Answer::text).collect(Collectors.joining(" "))));
        return lines;
    }

    private List<String> ask(String sql) {
        return lines(queries.ask(TRIPS, sql, OptionalInt.empty()));
    }

    @Test
    void answersTheWalkthroughsQueriesAsPasted() {
        assertThat(ask("SELECT passenger_count, COUNT(*) AS trips FROM taxi_train WHERE passenger_count < 7"
                        + " GROUP BY passenger_count;"))
                .containsExactlyInAnyOrder("1 2", "2 2");
        assertThat(ask("SELECT fare_amount, tip_amount, tipped FROM taxi_train WHERE payment_type IN ('CSH', 'CRD')"
                        + " AND tip_amount > 0;"))
                .hasSize(4);
        assertThat(ask("SELECT TrafficTimeBins, AVG(tip_amount) FROM taxi_train GROUP BY TrafficTimeBins;"))
                .containsExactlyInAnyOrder("Night 3.0", "AMRush 0.0", "Afternoon 6.0", "PMRush 1.0", " 3.0");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SELECT COUNT(*) FROM trips ; ; -- all of them",
                "/* a; b */ SELECT COUNT(*) FROM trips WHERE payment_type <> ';';\n",
                "WITH t AS (SELECT * FROM trips) SELECT COUNT(*) FROM t"
            })
    void takesSemicolonsCommentsAndCommonTables(String sql) {
        assertThat(ask(sql)).containsExactly("6");
    }

    @Test
    void keepsTheOrderAndTheLimitAndTellsColumnsApart() {
        Answer answer = queries.ask(
                TRIPS,
                "SELECT fare_amount AS `a.b`, DATE '2024-03-01' AS `a.b`, ARRAY(1) FROM trips ORDER BY 1 DESC",
                OptionalInt.of(2));

        assertThat(answer.columns()).containsExactly("a.b", "a.b_2", "array(1)");
        assertThat(lines(answer)).containsExactly("30.0 2024-03-01 [1]", "20.0 2024-03-01 [1]");
        assertThat(SPARK.catalog().tableExists("trips")).isFalse();
    }

    @Test
    void samplesFromTheWholeResultAndRepeatably() {
        List<String> sample = lines(queries.sample(TRIPS, "SELECT id FROM range(10000)", 50));

        assertThat(sample).hasSize(50).anyMatch(id -> Integer.parseInt(id) > 8000);
        assertThat(lines(queries.sample(TRIPS, "SELECT id FROM range(10000)", 50)))
                .isEqualTo(sample);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    SELECT tip FROM trips                      | `tip` cannot be resolved
                    SELEC 1                                    | Syntax error
                    SELECT 1; SELECT 2                         | Syntax error
                    SELECT 1 FROM rides                        | `rides` cannot be found
                    SELECT fare_amount / tip_amount FROM trips | Division by zero
                    SELECT INT(payment_type) FROM trips        | cannot be cast
                    """)
    void explainsAWrongQuery(String sql, String reason) {
        assertThatThrownBy(() -> ask(sql))
                .isInstanceOf(InputFault.class)
                .hasMessageContainingAll(reason, "these columns: ", "TrafficTimeBins");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "INSERT OVERWRITE DIRECTORY 'FOLDER' USING csv SELECT 1",
                "FROM trips -- all;\nINSERT OVERWRITE DIRECTORY 'FOLDER' USING csv SELECT tipped",
                "CREATE TABLE copy USING csv LOCATION 'FOLDER' AS SELECT 1",
                "DROP VIEW trips",
                "SET spark.sql.ansi.enabled = false"
            })
    void refusesAStatementThatWrites(String sql, @TempDir Path folder) throws IOException {
        Path mine = Files.writeString(folder.resolve("mine.txt"), "mine");

        assertThatThrownBy(() -> ask(sql.replace("FOLDER", folder.toString())))
                .isInstanceOf(InputFault.class)
                .hasMessageStartingWith("Only a query can be run");
        assertThat(folder.toFile().listFiles()).containsExactly(mine.toFile());
    }
}
