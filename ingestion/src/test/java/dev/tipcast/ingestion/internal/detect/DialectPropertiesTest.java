package dev.tipcast.ingestion.internal.detect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tipcast.ingestion.TestFiles;
import dev.tipcast.ingestion.fuzz.Fuzzers;
import dev.tipcast.ingestion.internal.parquet.ParquetTypesTest;
import dev.tipcast.ingestion.internal.text.RandomDialect;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;

@Tag("slow")
class DialectPropertiesTest {
    private Path file;

    @BeforeProperty
    void makeFile() throws IOException {
        file = Files.createTempFile("trips", "");
    }

    @AfterProperty
    void removeFile() throws IOException {
        Files.delete(file);
    }

    @Property(seed = "20130101", tries = 400)
    void randomTripsInARandomDialectAreReadBack(@ForAll long seed) throws IOException {
        RandomDialect dialect = new RandomDialect(seed);

        Reading reading = Reading.of(TestFiles.write(file, dialect.bytes()));

        assertThat(reading.problems()).isEmpty();
        assertThat(reading.trips()).isEqualTo(dialect.trips);
    }

    @Property(seed = "20090101", tries = 800)
    void damagedBytesEndInAResultOrAClearError(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] bytes =
                switch (random.nextInt(8)) {
                    case 0 -> FormatDetectorTest.workbook();
                    case 1 ->
                        ParquetTypesTest.parquet("optional double fare_amount;", row -> row.append("fare_amount", 9.5));
                    case 2 -> Files.readAllBytes(Path.of("src/test/resources/layouts/portal-api.json"));
                    default -> new RandomDialect(seed).bytes();
                };
        for (int blows = 1 + random.nextInt(6); blows > 0 && bytes.length > 0; blows--) {
            int at = random.nextInt(bytes.length);
            switch (random.nextInt(6)) {
                case 0 -> bytes = Arrays.copyOf(bytes, at);
                case 1 -> bytes = Arrays.copyOfRange(bytes, at, bytes.length);
                case 2 -> bytes[at] = (byte) "\",;\n\0{".charAt(random.nextInt(6));
                default -> bytes[at] = (byte) random.nextInt();
            }
        }
        Fuzzers.AnyFile.fuzzerTestOneInput(bytes);
    }
}
