package dev.tipcast.ingestion.reading;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tipcast.ingestion.Lakehouse;
import dev.tipcast.ingestion.table.TripTable;
import dev.tipcast.ingestion.writing.SparkTableWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Random tables, written by Spark and delta-spark with their different options, have the same rows, types and values in
 * Tipcast as in the library that wrote them. {@code -Dtables.seeds=20} tries more of them.
 */
@Tag("slow")
class SameAsSparkTest {
    private static final long SEEDS = Long.getLong("tables.seeds", 1);

    @TempDir
    static Path warehouse;

    @TempDir
    Path folder;

    private static SparkSession lakehouse;

    @BeforeAll
    static void openTheLakehouse() {
        lakehouse = Lakehouse.session(warehouse);
        // Compiling code for each of many columns takes far longer than these few rows do.
        lakehouse.conf().set("spark.sql.codegen.factoryMode", "NO_CODEGEN");
        lakehouse.conf().set("spark.sql.datetime.java8API.enabled", "true");
    }

    /** Each choice with each seed, and no two with the same table. */
    private static Stream<Arguments> seeded(String... choices) {
        return LongStream.range(0, SEEDS * choices.length)
                .mapToObj(seed -> Arguments.of(choices[(int) (seed % choices.length)], seed));
    }

    static Stream<Arguments> calendars() {
        return seeded("CORRECTED", "LEGACY");
    }

    static Stream<Arguments> parquetTimes() {
        return seeded("CORRECTED INT96", "LEGACY INT96", "LEGACY TIMESTAMP_MICROS", "CORRECTED TIMESTAMP_MILLIS");
    }

    static Stream<Arguments> mappings() {
        return seeded("none", "name", "id");
    }

    static Stream<Arguments> textFormats() {
        return seeded("csv backslash", "csv doubled", "json");
    }

    static Stream<Arguments> orcEncodings() {
        return seeded("0", "1");
    }

    @ParameterizedTest
    @MethodSource("parquetTimes")
    void parquet(String times, long seed) {
        RandomTable table = new RandomTable(
                seed, RandomTable.INSTANT, RandomTable.DURATION, RandomTable.MONTHS, RandomTable.VARIANT);
        String[] calendarAndType = times.split(" ");
        Map<String, String> settings = Map.of(
                "spark.sql.parquet.datetimeRebaseModeInWrite",
                calendarAndType[0],
                "spark.sql.parquet.int96RebaseModeInWrite",
                calendarAndType[0],
                "spark.sql.parquet.outputTimestampType",
                calendarAndType[1],
                "spark.sql.parquet.writeLegacyFormat",
                String.valueOf(seed % 2 == 0),
                "spark.sql.variant.writeShredding.enabled",
                String.valueOf(seed % 3 != 0),
                "spark.sql.parquet.variant.annotateLogicalType.enabled",
                String.valueOf(seed % 4 < 2));
        with(
                settings,
                () -> lakehouse
                        .sql(table.query())
                        .write()
                        .option("compression", table.oneOf(List.of("none", "snappy", "gzip", "zstd", "lz4", "lz4_raw")))
                        .option("parquet.writer.version", table.oneOf(List.of("v1", "v2")))
                        .option("parquet.enable.dictionary", table.oneOf(List.of("true", "false")))
                        .option("parquet.page.row.count.limit", table.oneOf(List.of("100", "20000")))
                        .option("parquet.block.row.count.limit", table.oneOf(List.of("150", "20000")))
                        .parquet(path()));

        assertSameAs(lakehouse.read().parquet(path()));
    }

    @ParameterizedTest
    @MethodSource("calendars")
    void avro(String calendar, long seed) {
        RandomTable table = new RandomTable(seed, RandomTable.INSTANT, RandomTable.DURATION, RandomTable.MONTHS);
        with(
                Map.of("spark.sql.avro.datetimeRebaseModeInWrite", calendar),
                () -> lakehouse
                        .sql(table.query())
                        .write()
                        .format("avro")
                        .option(
                                "compression",
                                table.oneOf(List.of("uncompressed", "deflate", "snappy", "bzip2", "xz", "zstandard")))
                        .save(path()));

        assertSameAs(lakehouse.read().format("avro").load(path()));
    }

    /** Without instants: ORC keeps only their wall clock, to which Spark gives the zone of the reader's machine. */
    @ParameterizedTest
    @MethodSource("orcEncodings")
    void orc(String dictionaryThreshold, long seed) {
        RandomTable table = new RandomTable(seed, RandomTable.DURATION, RandomTable.MONTHS);
        lakehouse
                .sql(table.query())
                .write()
                .option("compression", table.oneOf(List.of("none", "snappy", "zlib", "lzo", "zstd", "lz4")))
                .option("orc.dictionary.key.threshold", dictionaryThreshold)
                .option("orc.stripe.row.count", table.oneOf(List.of("100", "20000")))
                .orc(path());

        assertSameAs(lakehouse.read().orc(path()));
    }

    @ParameterizedTest
    @MethodSource("mappings")
    void delta(String mapping, long seed) {
        RandomTable table = new RandomTable(seed, RandomTable.INSTANT, RandomTable.VARIANT);
        String name = "delta.`" + path() + "`";
        String partition = table.oneOf(List.of(
                "timestamp'2024-11-03 05:30:00.5Z' + make_dt_interval(0, id % 2)",
                "if(id % 2 = 0, null, 'a b/c=%')", "cast(id % 2 / 4 as decimal(4, 2))", "id % 2 = 0"));
        List<String> history = new ArrayList<>(List.of(
                "create table @ using delta partitioned by (day, part) tblproperties ("
                        + "'delta.columnMapping.mode' = '" + mapping + "', 'delta.enableTypeWidening' = true,"
                        + " 'delta.feature.timestampNtz' = 'supported', 'delta.dataSkippingNumIndexedCols' = 1,"
                        + " 'delta.enableDeletionVectors' = " + (seed % 2 == 0)
                        + ", 'delta.enableVariantShredding' = " + (seed % 4 < 2)
                        + ", 'delta.checkpointPolicy' = '" + table.oneOf(List.of("classic", "v2"))
                        + "', 'delta.checkpointInterval' = 4) as select *, date'2024-03-09' day, " + partition
                        + " part, named_struct('seat', int(id), 'load', array(float(id / 3))) cab from ("
                        + table.query() + ")",
                "delete from @ where id % 7 = " + seed % 7,
                "alter table @ alter column day type timestamp_ntz",
                "alter table @ alter column cab.seat type decimal(12, 2)",
                "alter table @ alter column cab.load.element type double",
                "alter table @ add columns (cab.late int first, added string)"));
        if (!mapping.equals("none")) {
            history.add("alter table @ rename column cab.seat to `the seat`");
            history.add("alter table @ drop column c4");
            history.add("alter table @ add column c4 int");
        }
        history.forEach(statement -> lakehouse.sql(statement.replace("@", name)));

        assertSameAs(lakehouse.read().format("delta").load(path()));
    }

    /** Text has no types, so the other column is text too. The folders give a field. */
    @ParameterizedTest
    @MethodSource("textFormats")
    void text(String format, long seed) {
        RandomTable table = new RandomTable(seed);
        Dataset<Row> given = lakehouse.sql(table.textQuery());
        given.write()
                .format(format.split(" ")[0])
                .partitionBy("passenger_count")
                .option("header", true)
                .option("escape", format.endsWith("doubled") ? "\"" : "\\")
                .option("sep", table.oneOf(List.of(",", ";", "\t", "|")))
                .option("quoteAll", table.oneOf(List.of("true", "false")))
                .option("compression", table.oneOf(List.of("none", "gzip", "bzip2")))
                .save(path());

        assertSameAs(given);
    }

    /** Written by Tipcast, and read by the others. */
    @ParameterizedTest
    @ValueSource(strings = {"out.parquet", "out.delta"})
    void whatIsWritten(String name) {
        Dataset<Row> given = lakehouse
                .sql(new RandomTable(name.length(), RandomTable.INSTANT, RandomTable.VARIANT).query())
                .selectExpr("*", "array(named_struct('a b', id)) spaced");

        new SparkTableWriter(lakehouse).write(given, folder + "/" + name);

        assertSame(lakehouse.read().format(name.substring("out.".length())).load(folder + "/" + name), given);
    }

    private String path() {
        return folder + "/trips";
    }

    private void assertSameAs(Dataset<Row> expected) {
        Dataset<Row> read = new SparkTripReader(lakehouse)
                .readWithExtraColumns(List.of(path()))
                .trips()
                .table();
        assertSame(
                read.select(
                        Arrays.stream(expected.columns()).map(TripTable::column).toArray(Column[]::new)),
                expected.withColumn("tip_amount", TripTable.column("tip_amount").cast("double")));
    }

    private static void assertSame(Dataset<Row> actual, Dataset<Row> expected) {
        assertThat(actual.schema().catalogString()).isEqualTo(expected.schema().catalogString());
        List<String> rows = rows(actual);
        List<String> expectedRows = rows(expected);
        assertThat(rows.size()).isEqualTo(expectedRows.size()).isGreaterThan(500);
        for (int i = 0; i < rows.size(); i++) {
            assertThat(rows.get(i)).isEqualTo(expectedRows.get(i));
        }
    }

    /** As JSON with microseconds, which compares bytes and variants by their content. */
    private static List<String> rows(Dataset<Row> table) {
        String time = "yyyy-MM-dd HH:mm:ss.SSSSSS";
        Map<String, String> format = Map.of("timestampFormat", time + "XXXXX", "timestampNTZFormat", time);
        return table.select(functions.to_json(functions.struct("*"), format)).collectAsList().stream()
                .map(row -> row.getString(0))
                .sorted()
                .toList();
    }

    private static void with(Map<String, String> settings, Runnable work) {
        settings.forEach(lakehouse.conf()::set);
        try {
            work.run();
        } finally {
            settings.keySet().forEach(lakehouse.conf()::unset);
        }
    }
}
