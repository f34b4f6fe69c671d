package dev.tipcast.ingestion.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tipcast.domain.fault.InputFault;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HadoopStorageTest {
    private final HadoopStorage storage = HadoopStorage.with(Map.of());

    @ParameterizedTest
    @CsvSource({
        "s3a://bucket/trips, hadoop-aws",
        "gs://bucket/trips, gcs-connector",
        "s3://bucket/trips, s3a://",
        "odd://x/y, wasb(s)"
    })
    void namesTheMissingConnector(String location, String cure) {
        assertThatThrownBy(() -> storage.checkReachable(location))
                .isInstanceOf(InputFault.class)
                .hasMessageContainingAll(location, "no connector", cure);
    }

    @Test
    void refusesCredentialsInAUriWithoutRepeatingThem() {
        assertThatThrownBy(() -> storage.checkReachable("s3a://id:hush-hush@bucket/trips"))
                .hasMessageContaining("s3a://bucket/trips was given with credentials")
                .hasMessageNotContaining("hush");
    }

    @Test
    void leavesNoChecksumFilesOnTheLocalDisk(@TempDir Path folder) {
        storage.create(folder.toUri() + "report.html", new byte[] {1});

        assertThat(folder.toFile().list()).containsExactly("report.html");
    }
}
