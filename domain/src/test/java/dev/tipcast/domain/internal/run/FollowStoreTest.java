package dev.tipcast.domain.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tipcast.domain.Invented;
import dev.tipcast.domain.ListStore;
import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.internal.notice.EnvironmentFault;
import dev.tipcast.domain.internal.notice.StoreDamage;
import dev.tipcast.domain.model.FittedModel;
import dev.tipcast.domain.model.Linear;
import dev.tipcast.domain.model.Link;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.store.RunCatalog;
import dev.tipcast.domain.store.RunRecord;
import dev.tipcast.domain.store.StoredRun;
import dev.tipcast.domain.store.TipModel;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FollowStoreTest implements RunCatalog, FollowStore.Listener {
    private final ListStore store = new ListStore();
    private final List<String> heard = new ArrayList<>();
    private String promoted = "old";
    private InputFault fault;

    FollowStoreTest() {
        save("old");
        save("new");
    }

    @Test
    void takesUpAPromotionAndARollbackOnceEach() {
        FollowStore.Follower follower = new FollowStore(store, this).start("store");

        for (String run : List.of("old", "new", "new", "old")) {
            promoted = run;
            follower.poll(this);
        }

        assertThat(heard).containsExactly("new", "old");
    }

    @Test
    void keepsTheOldModelsUntilTheNewOnesCanBeRead() {
        FollowStore.Follower follower = new FollowStore(store, this).start("store");
        promoted = "late";

        follower.poll(this);
        follower.poll(this);
        assertThat(follower.models()).isSameAs(store.load("store/old"));
        save("late");
        follower.poll(this);

        assertThat(heard).containsExactly("failed", "late", "recovered");
    }

    @Test
    void startsOnAnEarlierPromotionOnlyWhileThePromotedRunIsDamaged() {
        promoted = "new";
        fault = new InputFault("damaged", new StoreDamage("cut short", null));
        assertThat(new FollowStore(store, this).start("store").models()).isSameAs(store.load("store/old"));

        for (InputFault other :
                List.of(new InputFault("Upgrade Tipcast."), new EnvironmentFault("down").asInputFault())) {
            fault = other;
            assertThatThrownBy(() -> new FollowStore(store, this).start("store"))
                    .isSameAs(other);
        }
    }

    @Test
    void refusesOneRun() {
        assertThatThrownBy(() -> new FollowStore(store, this).start("store/old/"))
                .isInstanceOf(InputFault.class)
                .hasMessageContaining("Only a store can be followed");
    }

    private void save(String id) {
        store.runs.put(
                "store/" + id,
                List.of(TipModel.builder()
                        .card(Invented.card(id, Task.TIP_AMOUNT, Map.of(), Map.of())
                                .build())
                        .provenance(Invented.provenance())
                        .encoding(Invented.ENCODING)
                        .fitted(new FittedModel(Task.TIP_AMOUNT, new Linear(2, List.of()), Link.IDENTITY, null))
                        .build()));
    }

    @Override
    public void changed(List<TipModel> models) {
        heard.add(models.get(0).card().name());
    }

    @Override
    public void failed(String reason) {
        heard.add("failed");
    }

    @Override
    public void recovered() {
        heard.add("recovered");
    }

    @Override
    public StoredRun run(String location) {
        return run("store", promoted);
    }

    @Override
    public List<String> promotions(String location) {
        return List.of("new", "old");
    }

    @Override
    public StoredRun run(String location, String id) {
        if (id.equals("new") && fault != null) {
            throw fault;
        }
        return new StoredRun(
                id,
                location + "/" + id,
                "",
                RunRecord.builder().provenance(Invented.provenance()).build(),
                true);
    }

    @Override
    public boolean isModel(String location) {
        return false;
    }

    @Override
    public List<StoredRun> runs(String location) {
        throw new UnsupportedOperationException();
    }

    @Override
    public TipModel model(StoredRun run, String name) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void promote(StoredRun run, Instant now) {
        throw new UnsupportedOperationException();
    }
}
