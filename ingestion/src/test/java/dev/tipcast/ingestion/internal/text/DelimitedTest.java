package dev.tipcast.ingestion.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tipcast.domain.notation.Notation.DateOrder;
import dev.tipcast.domain.notation.Notation.DecimalMark;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.ingestion.TestFiles;
import dev.tipcast.ingestion.internal.detect.Reading;
import dev.tipcast.ingestion.internal.format.FileTable;
import dev.tipcast.ingestion.internal.unpack.Blob;
import dev.tipcast.ingestion.internal.unpack.Packed;
import dev.tipcast.ingestion.reading.ReadOptions;
import dev.tipcast.ingestion.table.HadoopPaths;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DelimitedTest {
    private static final String HEADER = "pickup_datetime,fare_amount,tip_amount";

    @TempDir
    Path folder;

    @Test
    void ambiguousDatesNameTheOptionThatSettlesThem() {
        String file = file(HEADER, "01/02/2024 10:00,9,1");

        assertThatThrownBy(() -> Reading.of(file))
                .hasMessageContainingAll(file, "'01/02/2024 10:00'", "dateOrder(DAY_FIRST)");
        assertThat(Reading.with(ReadOptions.builder().dateOrder(DateOrder.DAY_FIRST), file)
                        .values(Field.PICKUP_DATETIME))
                .containsExactly(LocalDateTime.parse("2024-02-01T10:00"));
    }

    @Test
    void aDateFarDownTheFileSettlesTheOrder() {
        Reading reading = Reading.of(file(HEADER, "01/02/2024 10:00,9,1\n".repeat(2000), "13/02/2024 10:00,9,1"));

        assertThat(reading.values(Field.PICKUP_DATETIME)).startsWith(LocalDateTime.parse("2024-02-01T10:00"));
    }

    @Test
    void datesInBothOrdersAreRefused() {
        assertThatThrownBy(() -> Reading.of(file(HEADER, "13/02/2024 10:00,9,1", "02/13/2024 10:00,9,1")))
                .hasMessageContaining("so some are wrong");
    }

    @Test
    void ambiguousNumbersNameTheOptionThatSettlesThem() {
        String file = file("fare_amount;tip_amount", "1,250;1");

        assertThatThrownBy(() -> Reading.of(file)).hasMessageContainingAll("'1,250'", "decimalMark(COMMA)");
        assertThat(Reading.with(ReadOptions.builder().decimalMark(DecimalMark.COMMA), file)
                        .values(Field.FARE_AMOUNT))
                .containsExactly(1.25);
    }

    @Test
    void aZoneIsNotAppliedButMentioned() {
        Reading reading = Reading.of(file(HEADER, "2024-01-31T10:00:00+09:00,9,1"));

        assertThat(reading.values(Field.PICKUP_HOUR)).containsExactly(10);
        assertThat(reading.warnings()).singleElement().asString().contains("kept as written");
    }

    @Test
    void eachBadRowKeepsItsPlaceAndItsReason() {
        Reading reading = Reading.of(file(
                HEADER,
                "2024-01-31,9,1",
                "2024-01-31,9",
                "2024-01-31,9,1,7",
                "2024-01-31,x,1",
                "\"2024-01-31,9,1",
                "2024-01-31,8,1",
                "Total,50,4"));

        assertThat(reading.values(Field.FARE_AMOUNT)).containsExactly(9.0, null, null, null, null, 8.0, null);
        assertThat(reading.problems())
                .containsExactly(
                        "3: the row has 2 fields where 3 are expected",
                        "4: the row has 4 fields where 3 are expected",
                        "5: fare_amount: 'x' is not a number",
                        "6: the row has 1 field where 3 are expected",
                        "8: the row is a row of totals, not a trip");
    }

    @Test
    void strayQuotesSwallowNoTrip() {
        Reading reading = Reading.of(file("fare_amount,tip_amount,remark", "1,0,a 5\" nail", "2,0,", "3,0,a 6\" nail"));

        assertThat(reading.values(Field.FARE_AMOUNT)).containsExactly(1.0, 2.0, 3.0);
    }

    @Test
    void aHeaderAndANoteMayHoldLineEnds() {
        Reading reading = Reading.of(file("\"Fare\namount\",\"driver\nnote\",tip", "1,\"via\nA, B, C\",0", "2,x,0"));

        assertThat(reading.values(Field.FARE_AMOUNT)).containsExactly(1.0, 2.0);
        assertThat(reading.problems()).isEmpty();
    }

    @Test
    void aQuoteThatIsNeverClosedInALastCellSwallowsNoTrip() {
        assertThat(Reading.of(file("fare,tip,remark", "1,0,\"cut", "2,0,\"whole\"", "3,0,5\""))
                        .values(Field.FARE_AMOUNT))
                .containsExactly(1.0, 2.0, 3.0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "'fare,pickup_zone\n9,%s\n9,%s\n'",
                "'[{\"fare\":9,\"pickup_zone\":\"%s\"},{\"fare\":9,\"pickup_zone\":\"%s\"}]'"
            })
    void aStrayByteSpoilsNoOtherAccent(String form) {
        String utf8 = new String("S\u00e3o".getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
        byte[] bytes = form.formatted("Caf\u00e9 " + utf8, utf8).getBytes(StandardCharsets.ISO_8859_1);

        assertThat(Reading.of(TestFiles.write(folder.resolve("t"), bytes)).values(Field.PICKUP_ZONE))
                .containsExactly("Caf\u00e9 S\u00e3o", "S\u00e3o");
    }

    @ParameterizedTest
    @CsvSource({"GBK,朝阳门", "Shift_JIS,しぶや", "EUC-KR,강남역", "windows-1251,Арбат", "windows-1253,Πλάκα"})
    void anotherCodePageGetsAWarningUntilItIsNamed(Charset charset, String zone) {
        String csv = "pickup_zone,fare,tip\n" + zone + ",9,1\n";
        String json = "{\"pickup_zone\": \"" + zone + "\", \"fare\": 9, \"tip\": 1}";
        for (String text : List.of(csv, json)) {
            String file = TestFiles.write(folder.resolve("t"), text.getBytes(charset));
            Reading named = Reading.with(ReadOptions.builder().encoding(charset), file);

            assertThat(Reading.of(file).warnings()).singleElement().asString().contains(file, "ReadOptions.encoding");
            assertThat(named.values(Field.PICKUP_ZONE)).containsExactly(zone);
            assertThat(named.warnings()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"windows-1252,Conceição «Été» Þúð", "UTF-8,朝阳门 Арбат \uFFFD\uFFFD", "UTF-16,강남역"})
    void westernTextAndUnicodeGetNoWarning(Charset charset, String zone) {
        // Long enough for the head to end inside the text.
        String text = "pickup_zone,fare,tip\n" + (zone + ",9,1\n").repeat(5000);
        Reading reading = Reading.of(TestFiles.write(folder.resolve("t"), text.getBytes(charset)));

        assertThat(reading.values(Field.PICKUP_ZONE)).containsOnly(zone);
        assertThat(reading.warnings()).isEmpty();
    }

    @Test
    void aSecondHeaderWithOtherColumnsIsRefused() {
        assertThatThrownBy(() -> Reading.of(
                        file(HEADER, "2024-01-31,9,1", "pickup_datetime,tip_amount,fare_amount", "2024-01-31,1,9")))
                .hasMessageContaining("a second header with other columns");
    }

    @Test
    void readsRowNamesWithoutAHeadingAndRowsWithoutTheirLastBlanks() {
        assertThat(Reading.of(file("\"fare\" \"tip\" \"total\"", "\"1\" 9 1 10", "\"2\" 8 2 10"))
                        .values(Field.TIP_AMOUNT))
                .containsExactly(1.0, 2.0);
        assertThat(Reading.of(file("fare,tip,airport_fee", "9,1", "8,2,1.75", "7,0"))
                        .values(Field.AIRPORT_FEE))
                .containsExactly(null, 1.75, null);
    }

    @ParameterizedTest
    @CsvSource({"false, 7", "false, 1000", "true, 5"})
    void thePartsOfAFileHoldEachLineOnce(boolean bzip2, int parts) throws IOException {
        List<String> written = IntStream.range(0, 30_000)
                .mapToObj(i -> i + "," + i * 7919 % 10_007)
                .toList();
        byte[] text = String.join("\r\n", written).getBytes(StandardCharsets.UTF_8);
        byte[] bytes = bzip2 ? Packed.bzip2(text) : text;
        Blob stored = Blob.stored(HadoopPaths.path(TestFiles.write(folder.resolve("big"), bytes)), bytes.length);
        Blob blob = bzip2 ? stored.inflated(Blob.Packing.BZIP2) : stored;

        List<String> read = new ArrayList<>();
        for (long i = 0; i < parts; i++) {
            FileTable.Part part = new FileTable.Part(bytes.length * i / parts, bytes.length * (i + 1) / parts, 0);
            try (Lines lines = new Lines(blob, new TextEncoding("UTF-8", false, true), part, Reading.CONFIGURATION)) {
                for (String line = lines.next(); line != null; line = lines.next()) {
                    read.add(line);
                }
            }
        }

        assertThat(read).isEqualTo(written);
    }

    @Test
    void largePlainAndBzip2FilesAreSplitButGzipIsNot() {
        Blob large = Blob.stored(HadoopPaths.path("/trips"), 1L << 30);

        assertThat(Lines.parts(large, true)).hasSizeGreaterThan(60);
        assertThat(Lines.parts(large.inflated(Blob.Packing.BZIP2), true)).hasSizeGreaterThan(60);
        assertThat(Lines.parts(large.inflated(Blob.Packing.GZIP), true)).hasSize(1);
    }

    private String file(String... lines) {
        return TestFiles.write(folder.resolve("trips.csv"), lines);
    }
}
