package dev.tipcast.ingestion.writing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tipcast.ingestion.FlakyFileSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DraftTest {
    private final Configuration configuration = new Configuration();

    @TempDir
    Path folder;

    @BeforeEach
    void knowTheRemoteScheme() {
        FlakyFileSystem.reset(configuration);
    }

    private Path leftBehind(String name, Duration age) throws IOException {
        Path part = Files.createFile(
                Files.createDirectories(folder.resolve(name + "/output")).resolve("part-0"));
        Files.setLastModifiedTime(part, FileTime.from(Instant.now().minus(age)));
        return folder.resolve(name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "flaky:"})
    void anotherMachinesDraftIsRemovedAfterADayOfSilence(String scheme) throws IOException {
        Path abandoned = leftBehind(".tipcast-" + UUID.randomUUID(), Duration.ofHours(25));
        Path slow = leftBehind(".tipcast-" + UUID.randomUUID(), Duration.ofHours(23));
        Path usersOwn = leftBehind(".tipcast-notes", Duration.ofDays(400));

        Draft.begin(scheme + folder + "/out.csv", configuration).close();

        assertThat(abandoned).doesNotExist();
        assertThat(List.of(slow, usersOwn)).allMatch(Files::exists);
    }

    @Test
    void draftsSideBySideLeaveEachOtherAlone() throws IOException {
        try (Draft first = Draft.begin(folder + "/first", configuration)) {
            Draft.begin(folder + "/second", configuration).close();
            first.publish(output(first));
        }

        assertThat(folder.toFile().list()).containsExactly("first");
    }

    @Test
    void whatIsLeftOfARemovedDraftIsNotPublished() throws IOException {
        try (Draft draft = Draft.begin(folder + "/out", configuration)) {
            draft.files.delete(draft.folder, true);

            assertThatThrownBy(() -> draft.publish(output(draft)))
                    .hasMessageContaining("was removed while it was written");
        }
        assertThat(folder).isEmptyDirectory();
    }

    private static org.apache.hadoop.fs.Path output(Draft draft) throws IOException {
        org.apache.hadoop.fs.Path output = new org.apache.hadoop.fs.Path(draft.folder, "output");
        draft.files.mkdirs(output);
        return output;
    }
}
