package dev.tipcast.ingestion.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tipcast.domain.cleaning.RuleSet;
import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.input.Inspection;
import dev.tipcast.domain.input.RawTrips;
import dev.tipcast.domain.input.SourceFile;
import dev.tipcast.ingestion.Lakehouse;
import dev.tipcast.ingestion.TestFiles;
import dev.tipcast.ingestion.TestSpark;
import dev.tipcast.ingestion.cleaning.SparkTripCleaner;
import dev.tipcast.ingestion.table.TripTable;
import dev.tipcast.ingestion.writing.SparkTableWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.types.UserDefinedType;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The tables are written and changed by Delta's and Iceberg's own libraries, in a session that the reader never sees. */
@Tag("slow")
class TablesTest {
    private static final String TRIPS =
            "select id, timestamp_ntz'2023-06-07 18:00:00' pickup_datetime, 10d + id fare_amount,"
                    + " 1d tip_amount, cast(1 + id % 2 as int) payment_type from range(0, 10, 1, 1)";

    @TempDir
    static Path folder;

    private static SparkSession lakehouse;

    private final SparkTripReader reader = new SparkTripReader(TestSpark.session());

    @BeforeAll
    static void openTheLakehouse() {
        lakehouse = Lakehouse.session(folder.resolve("lake"));
    }

    @Test
    void readsADeltaTableAsItIsNowThroughACheckpointDeletionsPartitionsAndARename() {
        String path = folder + "/my trips";
        String table = "delta.`" + path + "`";
        lakehouse.sql("create table " + table
                + " using delta partitioned by (payment_type) tblproperties ('delta.enableDeletionVectors' = true,"
                + " 'delta.checkpointInterval' = 2, 'delta.columnMapping.mode' = 'name') as select *, named_struct('seat', id) cab from ("
                + TRIPS + ")");
        lakehouse.sql("delete from " + table + " where id in (0, 3)");
        lakehouse.sql("update " + table + " set tip_amount = 5 where id = 4");
        lakehouse.sql("alter table " + table + " rename column cab.seat to place");
        assertThat(Path.of(path).toFile().list()).anyMatch(name -> name.startsWith("deletion_vector"));
        assertThat(Path.of(path, "_delta_log/00000000000000000000.json")
                        .toFile()
                        .delete())
                .as("only the checkpoint has it")
                .isTrue();

        RawTrips<Dataset<Row>> raw = reader.readWithExtraColumns(List.of(path));

        String columns = "id, fare_amount, tip_amount, cab.place";
        assertThat(raw.trips()
                        .table()
                        .selectExpr((columns + ", payment_type").split(", "))
                        .collectAsList())
                .hasSize(8)
                .containsExactlyInAnyOrderElementsOf(lakehouse
                        .sql("select " + columns + ", if(payment_type = 1, 'CRD', 'CSH') from " + table)
                        .collectAsList());
        assertThat(raw.files())
                .singleElement()
                .extracting(SourceFile::format, SourceFile::version)
                .containsExactly("Delta", Optional.of("3"));
        assertThatThrownBy(() -> reader.read(List.of(path + "/*/*.parquet")))
                .hasMessageContaining("is part of the Delta table " + path);
        assertThat(new SparkTripReader(lakehouse)
                        .read(List.of("table:" + table))
                        .files()
                        .get(0)
                        .version())
                .contains("3");
    }

    @Test
    void writesDeltaTablesThatDeltaReads() {
        Dataset<Row> scores = TestSpark.session()
                .sql(
                        "select *, named_struct('a b', array(id)) `Trip Id`, timestamp'2023-01-01 00:00:00.000001Z' seen from ("
                                + TRIPS + ")");
        String trips = TestFiles.write(
                folder.resolve("trips.csv"),
                "pickup_datetime,fare,tip",
                "2023-06-07 18:00:00,9,1",
                "2023-06-07 19:00:00,-9,1");

        assertThat(new SparkTableWriter(TestSpark.session()).write(scores, folder + "/scores.delta"))
                .isEqualTo(10);
        new SparkTripCleaner().archive(reader.read(List.of(trips)), RuleSet.standard(), folder + "/clean.delta");

        assertThat(lakehouse
                        .read()
                        .format("delta")
                        .load(folder + "/scores.delta")
                        .collectAsList())
                .isEqualTo(scores.collectAsList());
        assertThat(lakehouse
                        .sql("select fare_amount, pickup_hour from delta.`" + folder + "/clean.delta`")
                        .collectAsList())
                .containsExactly(RowFactory.create(9.0, 18));
        assertThat(folder.resolve("clean.delta/_rejected.csv")).content().contains("reversal");
        assertThat(reader.read(List.of(folder + "/clean.delta")).files().get(0).version())
                .contains("0");
    }

    @Test
    void readsAnIcebergTableThroughItsCatalogAtOneSnapshotAndNeverAsFiles() {
        lakehouse.sql("create table lake.trips using iceberg as " + TRIPS);
        lakehouse.sql("delete from lake.trips where id >= 4");
        Object snapshot =
                lakehouse.sql("select snapshot_id from lake.trips.refs").first().get(0);

        RawTrips<Dataset<Row>> raw = new SparkTripReader(lakehouse).read(List.of("table:lake.trips"));
        lakehouse.sql("delete from lake.trips where id = 0");
        Inspection inspection =
                new SparkTripCleaner().clean(raw, RuleSet.standard()).inspection();

        assertThat(inspection.fareTotal()).hasValue(10 + 11 + 12 + 13);
        assertThat(raw.files().get(0).version()).contains(snapshot.toString());
        for (String part : List.of("", "/trips", "/trips/data", "/trips/data/*.parquet")) {
            assertThatThrownBy(() -> reader.read(List.of(folder + "/lake" + part)))
                    .isInstanceOf(InputFault.class)
                    .hasMessageContainingAll("an Iceberg table", "table:lake.trips", "warehouse=" + folder + "/lake");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 5000})
    void aFailureInsideATablesOwnReaderNamesTheTableInItsFirstRowsAndLater(int failingRow) {
        TestSpark.session()
                .sql("select 9d fare, if(id = " + failingRow
                        + ", raise_error('no such page'), 1d) tip from range(0, 6000, 1, 3)")
                .createOrReplaceTempView("failing");

        assertThatThrownBy(
                        () -> new SparkTripCleaner().clean(reader.read(List.of("table:failing")), RuleSet.standard()))
                .isInstanceOf(InputFault.class)
                .hasMessageContainingAll("table:failing cannot be read", "no such page")
                .hasMessageNotContaining("\n");
    }

    @Test
    void everyOutputTakesTheTypesThatItsFormatLacks() {
        UserDefinedType<?> pair = new PairType();
        Dataset<Row> scores = TestSpark.session()
                .createDataFrame(
                        List.of(RowFactory.create(new PairType.Pair(1, 2), List.of(new PairType.Pair(3, 4)))),
                        new StructType().add("pair", pair).add("pairs", DataTypes.createArrayType(pair)))
                .selectExpr(
                        "*",
                        "interval 1 minute wait",
                        "map('a', null) gaps",
                        "make_interval(0, 1) term",
                        "'a' collate utf8_lcase word");
        SparkTableWriter writer = new SparkTableWriter(TestSpark.session());

        for (String name : List.of("odd.delta", "odd.parquet", "odd.csv")) {
            assertThat(writer.write(scores, folder + "/" + name)).isEqualTo(1);
        }

        assertThat(lakehouse
                        .read()
                        .format("delta")
                        .load(folder + "/odd.delta")
                        .toJSON()
                        .first())
                .isEqualTo(
                        "{'pair':{'a':1,'b':2},'pairs':[{'a':3,'b':4}],'wait':'INTERVAL `01` MINUTE','gaps':{'a':null},'term':'1 months','word':'a'}"
                                .replace('\'', '"')
                                .replace('`', '\''));
        assertThat(folder.resolve("odd.csv"))
                .content()
                .contains("{\"\"a\"\":1,\"\"b\"\":2}", "INTERVAL '01' MINUTE", "1 months");
    }

    @Test
    void cleanTripsInDeltaKeepOtherColumnsOfAnyType() {
        TestSpark.session()
                .sql(
                        "select *, interval 1 minute wait, named_struct('a b', id) cab, parse_json('{\"n\":1}') more from ("
                                + TRIPS + ")")
                .write()
                .parquet(folder + "/typed");

        new SparkTripCleaner()
                .archive(
                        reader.readWithExtraColumns(List.of(folder + "/typed")),
                        RuleSet.standard(),
                        folder + "/typed.delta");

        assertThat(lakehouse
                        .sql("select wait, cab.`a b`, to_json(more) from delta.`" + folder
                                + "/typed.delta` where id = 3")
                        .collectAsList())
                .containsExactly(RowFactory.create("INTERVAL '01' MINUTE", 3L, "{\"n\":1}"));
    }

    @Test
    void aViewIsReadAmongFilesInTheirOrderWithItsNotationFound() {
        TestSpark.session()
                .sql("select '02/03/2023 10:00' pickup, '9,5' fare, 7 id union all select '13/03/2023 10:00', '8,5', 8")
                .createOrReplaceTempView("odd_trips");
        String before = TestFiles.write(folder.resolve("before.csv"), "fare,tip,id", "1,0,a");
        String after = TestFiles.write(folder.resolve("after.csv"), "fare,tip", "2,0");

        RawTrips<Dataset<Row>> raw = reader.readWithExtraColumns(List.of(before, "table:odd_trips", after));

        assertThat(raw.trips()
                        .table()
                        .select("fare_amount", "weekday", "id", TripTable.SOURCE)
                        .collectAsList())
                .containsExactly(
                        RowFactory.create(1.0, null, "a", 0),
                        RowFactory.create(9.5, 4, "7", 1),
                        RowFactory.create(8.5, 1, "8", 1),
                        RowFactory.create(2.0, null, null, 2));
        assertThatThrownBy(() -> reader.read(List.of("table:no_trips")))
                .isInstanceOf(InputFault.class)
                .hasMessageContainingAll("table:no_trips", "cannot be found", "--conf");
    }
}
