package dev.tipcast.domain.storage;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LocationsTest {
    @ParameterizedTest
    @CsvSource({
        "s3a://id:pass/word@bucket/trips, s3a://bucket/trips",
        "wasbs://box@account.test/trips?sv=1&sig=abc%3D&sp=r, wasbs://box@account.test/trips",
        "see https://host.test/a?X-Amz-Signature=abc now, see https://host.test/a now",
        "wasb://box@account.test:10000/trips, wasb://box@account.test:10000/trips",
        "hdfs://node:8020/user/me@corp/trips, hdfs://node:8020/user/me@corp/trips",
        "trips/2024-0?.csv, trips/2024-0?.csv"
    })
    void removesCredentialsAndNothingElse(String text, String shown) {
        assertThat(Locations.withoutCredentials(text)).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource({
        "abfss://a@b/c, true",
        "hdfs:/trips, true",
        "file:///trips, false",
        "C:/trips, false",
        "runs/12:30, false"
    })
    void tellsRemoteFromLocal(String location, boolean remote) {
        assertThat(Locations.isRemote(location)).isEqualTo(remote);
    }
}
