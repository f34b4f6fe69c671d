package dev.tipcast.modeling.store;

import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.storage.Locations;
import dev.tipcast.domain.storage.Storage;
import dev.tipcast.domain.store.Provenance;
import dev.tipcast.domain.store.RunRecord;
import dev.tipcast.domain.store.TipModel;
import java.util.List;
import java.util.function.Function;

/** A finished run's folder. Whatever is read from it is held against its manifest. */
record RunFolder(Storage storage, String location, Manifest manifest) {
    static boolean isAt(Storage storage, String location) {
        return storage.exists(manifestIn(location));
    }

    static String manifestIn(String location) {
        return Locations.child(location, Document.MANIFEST.fileName());
    }

    static RunFolder open(Storage storage, String location) {
        return new RunFolder(storage, location, Document.MANIFEST.read(storage, manifestIn(location), Manifest::read));
    }

    String id() {
        return location.substring(location.lastIndexOf('/') + 1);
    }

    String store() {
        return location.substring(0, location.lastIndexOf('/') + 1);
    }

    RunRecord record() {
        return read(Document.RUN, Document.RUN.fileName(), RecordReader::run);
    }

    TipModel model(String name) {
        return read(Document.MODEL, Manifest.modelFile(name), ModelFormat::read);
    }

    List<TipModel> bestModels() {
        List<TipModel> models =
                manifest.best().parallelStream().map(this::model).toList();
        if (models.isEmpty()) {
            throw new InputFault("The run " + location + " chose no best model. Name one model's folder in it.");
        }
        return withFingerprints(models);
    }

    /** These models of the run, with what recognises its training trips, if it has that. */
    List<TipModel> withFingerprints(List<TipModel> models) {
        String file = Document.FINGERPRINTS.fileName();
        if (!manifest.checksums().containsKey(file)) {
            return models;
        }
        Provenance origin = Provenance.builder()
                .from(models.get(0).provenance())
                .fingerprints(read(Document.FINGERPRINTS, file, FingerprintFormat::read))
                .build();
        return models.stream()
                .map(model -> TipModel.builder().from(model).provenance(origin).build())
                .toList();
    }

    void verify() {
        manifest.checksums()
                .keySet()
                .forEach(
                        file -> verify(file, storage.read(Locations.child(location, file), Document.MODEL.maxBytes())));
    }

    private <V> V read(Document document, String file, Function<Entry, V> reader) {
        String path = Locations.child(location, file);
        if (!storage.exists(path)) {
            throw Document.damaged(location, new Document.Damage(file + " does not exist", null));
        }
        byte[] bytes = storage.read(path, document.maxBytes());
        V value = document.read(path, bytes, reader);
        verify(file, bytes);
        return value;
    }

    private void verify(String file, byte[] bytes) {
        if (!Document.sha256(bytes, 0).equals(manifest.checksums().get(file))) {
            throw Document.damaged(
                    Locations.child(location, file),
                    new Document.Damage("it does not match the checksum in the run's manifest", null));
        }
    }
}
