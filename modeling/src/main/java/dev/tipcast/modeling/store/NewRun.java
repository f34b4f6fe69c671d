package dev.tipcast.modeling.store;

import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.internal.forecast.RunIds;
import dev.tipcast.domain.internal.trip.Fingerprints;
import dev.tipcast.domain.storage.Locations;
import dev.tipcast.domain.storage.Storage;
import dev.tipcast.domain.store.ModelCard;
import dev.tipcast.domain.store.PendingRun;
import dev.tipcast.domain.store.RunRecord;
import dev.tipcast.domain.store.TipModel;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** A run's folder while it is being written. */
final class NewRun implements PendingRun {
    /** Marks the folder as unfinished for whoever looks at it, and is the proof that it can be written. */
    static final String MARKER = "unfinished";

    private final Storage storage;
    private final String id;
    private final String location;
    private final Map<String, String> checksums = new LinkedHashMap<>();
    private boolean committed;

    NewRun(Storage storage, String store, Instant now) {
        this.storage = storage;
        this.id = RunIds.next(now);
        this.location = Locations.child(storage.absolute(store), id);
        storage.create(
                Locations.child(location, MARKER),
                "This run is under way, or was killed. In that case its folder can be removed.\n"
                        .getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String location() {
        return location;
    }

    @Override
    public String modelLocation(String name) {
        if (name.matches("\\.*|.*[/\\\\].*")) {
            throw new IllegalArgumentException("'" + name + "' cannot be the name of a model's folder");
        }
        return Locations.child(location, Manifest.modelFolder(name));
    }

    @Override
    public String reportLocation() {
        return Locations.child(location, Manifest.REPORT);
    }

    @Override
    public void commit(RunRecord record, List<TipModel> models, String reportHtml) {
        add(Manifest.REPORT, reportHtml.getBytes(StandardCharsets.UTF_8));
        commitThenReport(record, models, Optional::empty);
    }

    @Override
    public void commitThenReport(RunRecord record, List<TipModel> models, Supplier<Optional<String>> reportHtml) {
        for (TipModel model : models) {
            String name = model.card().name();
            String folder = modelLocation(name);
            byte[] bytes = Document.MODEL.write(ModelFormat.write(model));
            if (bytes.length > Document.MODEL.maxBytes()) {
                throw new InputFault("The model " + name + " is too large to save in " + folder + ": the limit is "
                        + (Document.MODEL.maxBytes() >> 20) + " MiB. Give it fewer or shallower trees.");
            }
            add(Manifest.modelFile(name), bytes);
        }
        add(Document.RUN.fileName(), Document.RUN.write(RecordJson.of(record)));
        Fingerprints fingerprints = models.isEmpty()
                ? Fingerprints.NONE
                : models.get(0).provenance().fingerprints();
        if (!fingerprints.sketches().isEmpty()) {
            add(Document.FINGERPRINTS.fileName(), Document.FINGERPRINTS.write(FingerprintFormat.write(fingerprints)));
        }
        List<String> best = models.stream()
                .map(TipModel::card)
                .filter(ModelCard::best)
                .map(ModelCard::name)
                .toList();
        storage.create(RunFolder.manifestIn(location), Document.MANIFEST.write(new Manifest(best, checksums).write()));
        committed = true;
        storage.delete(Locations.child(location, MARKER));
        reportHtml.get().ifPresent(html -> storage.create(reportLocation(), html.getBytes(StandardCharsets.UTF_8)));
    }

    private void add(String file, byte[] bytes) {
        storage.create(Locations.child(location, file), bytes);
        checksums.put(file, Document.sha256(bytes, 0));
    }

    @Override
    public void close() {
        if (!committed) {
            storage.delete(location);
        }
    }
}
