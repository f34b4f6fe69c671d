package dev.tipcast.modeling.store;

import dev.tipcast.domain.storage.Storage;
import dev.tipcast.domain.store.ModelCard;
import dev.tipcast.domain.store.StoredRun;
import dev.tipcast.domain.store.TipModel;
import java.nio.file.Path;
import java.util.List;

/** A store that release 1.0.0 wrote, from simulated trips. Its files never change: every release must open them. */
final class Fixtures {
    static final Path STORE = Path.of("src/test/resources/format-1");
    static final StoredRun RUN = FileModelStore.local().run(STORE.toString());

    private Fixtures() {}

    static List<String> names() {
        return RUN.record().models().stream().map(ModelCard::name).toList();
    }

    static TipModel model(String name) {
        return FileModelStore.local().model(RUN, name);
    }

    static byte[] bytes(String name) {
        return Storage.local().read(RUN.location() + "/" + Manifest.modelFile(name), 1 << 20);
    }

    static TipModel read(byte[] bytes) {
        return Document.MODEL.read("some/model.json", bytes, ModelFormat::read);
    }
}
