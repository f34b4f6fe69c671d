package dev.tipcast.domain.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tipcast.domain.Invented;
import dev.tipcast.domain.input.SourceFile;
import dev.tipcast.domain.store.Provenance;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrainingFilesTest {

    @ParameterizedTest
    @CsvSource({
        "/data/jan.csv, file:/data/jan.csv, true",
        "./jan.csv, file:/data/jan.csv, true",
        "../data/x/../jan.csv, /data/jan.csv, true",
        "data/, /home/data/2024/jan.csv, true",
        "data/j*.csv, /data/jan.csv, true",
        "data/j*.csv, /data/feb.csv, false",
        "an.csv, /data/jan.csv, false",
        "/jan.csv, /data/jan.csv, false",
        "data, /data/tested.csv, false",
        "s3a://trips/2024, s3a://trips/2024/jan.csv, true",
        "tlc:green/2024-01..2024-03, /cache/green_tripdata_2024-03.parquet, true",
        "tlc:green/2024, /copy/green_tripdata_2024-12.csv, true",
        "tlc:green/2024-01..2024-03, /cache/green_tripdata_2024-04.parquet, false",
        "tlc:green/2024-01, /cache/yellow_tripdata_2024-01.parquet, false"
    })
    void knowsAFileHoweverItsPathWasTyped(String typed, String file, boolean named) {
        Provenance origin = Provenance.builder()
                .from(Invented.provenance())
                .addInputs(typed)
                .addTestInputs("tested.csv")
                .build();
        SourceFile source = SourceFile.builder()
                .location(file)
                .bytes(1)
                .format("CSV")
                .layout("green")
                .build();

        assertThat(TrainingFiles.firstAmong(List.of(source), origin).isPresent())
                .isEqualTo(named);
    }
}
