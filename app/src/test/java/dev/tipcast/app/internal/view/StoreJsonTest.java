package dev.tipcast.app.internal.view;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tipcast.app.SavedRuns;
import dev.tipcast.domain.internal.notice.NoticeKind;
import dev.tipcast.domain.internal.notice.Notices;
import dev.tipcast.domain.store.RunRecord;
import dev.tipcast.domain.store.StoredRun;
import dev.tipcast.modeling.store.FileModelStore;
import java.util.List;
import org.junit.jupiter.api.Test;

class StoreJsonTest {
    @Test
    void aNoteNamesTheFlagAndIsAmongTheWarningsInTheSameWords() {
        StoredRun saved = FileModelStore.local().run(SavedRuns.FIXTURES.toString());
        Notices notices = new Notices(List.of(NoticeKind.NO_ZONE_FILES.of("no network")));
        RunRecord record = RunRecord.builder()
                .from(saved.record())
                .warnings(notices.sentences())
                .typedWarnings(notices)
                .build();

        JsonNode json = StoreJson.run(
                new StoredRun(saved.id(), saved.location(), saved.report(), record, false), List.of(), false);

        assertThat(json.at("/notes/0").asText()).endsWith("(no network). --zones names your own.");
        assertThat(json.get("warnings")).isEqualTo(json.get("notes"));
    }
}
