package dev.tipcast.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IngestCommandTest {
    @Test
    void failsWhenNoRowIsLeftAndStillSaysWhyForEach(@TempDir Path folder) throws IOException {
        Path input =
                Files.writeString(folder.resolve("refunds.csv"), "payment_type,fare_amount,tip_amount\nCRD,-9,0\n");

        Cli ingest = Cli.run("ingest", input, "--out", folder.resolve("clean"));

        assertThat(ingest.exitCode()).isEqualTo(2);
        assertThat(ingest.err()).contains("error: No rows are left after cleaning", "_rejected.csv");
        assertThat(folder.resolve("clean/_rejected.csv")).content().contains("reversal", "CRD,-9,0");
    }
}
