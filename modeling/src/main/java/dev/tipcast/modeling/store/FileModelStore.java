package dev.tipcast.modeling.store;

import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.fault.Spelling;
import dev.tipcast.domain.internal.Internal;
import dev.tipcast.domain.internal.forecast.RunIds;
import dev.tipcast.domain.internal.notice.Control;
import dev.tipcast.domain.internal.notice.EnvironmentFault;
import dev.tipcast.domain.internal.notice.StoreDamage;
import dev.tipcast.domain.storage.Locations;
import dev.tipcast.domain.storage.Storage;
import dev.tipcast.domain.store.ModelCard;
import dev.tipcast.domain.store.ModelStore;
import dev.tipcast.domain.store.PendingRun;
import dev.tipcast.domain.store.RunCatalog;
import dev.tipcast.domain.store.StoredRun;
import dev.tipcast.domain.store.TipModel;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Keeps runs as folders of JSON files, in the layout of docs/model-format.md. It needs only the domain and Jackson: no
 * Spark, Hadoop or native code. Thread-safe, and safe for several processes on one store.
 */
public final class FileModelStore implements ModelStore, RunCatalog {

    private final Storage storage;
    private final Consumer<String> warnings;

    /**
     * A store on this storage.
     *
     * @param warnings hears of each damaged run that was passed over
     */
    public FileModelStore(Storage storage, Consumer<String> warnings) {
        this.storage = storage;
        this.warnings = warnings;
    }

    /** A store on the local disk, which warns through the platform's logger. */
    public static FileModelStore local() {
        return new FileModelStore(
                Storage.local(),
                warning -> System.getLogger(FileModelStore.class.getName()).log(System.Logger.Level.WARNING, warning));
    }

    @Override
    public PendingRun begin(String store, Instant now) {
        if (RunFolder.isAt(storage, store)) {
            throw new InputFault(storage.absolute(store)
                    + " is a finished run, which never changes. Name its store, the folder above it.");
        }
        return new NewRun(storage, store, now);
    }

    @Override
    public List<TipModel> load(String location) {
        String place = storage.absolute(location);
        if (!isModel(place)) {
            return standingFor(place).bestModels();
        }
        String file = storage.isFolder(place) ? Locations.child(place, Document.MODEL.fileName()) : place;
        return withFingerprintsOfRun(file, Document.MODEL.read(storage, file, ModelFormat::read));
    }

    /** A model that still lies in its run's folder has that run's. It is complete without them. */
    private List<TipModel> withFingerprintsOfRun(String file, TipModel model) {
        String inside = "/" + Manifest.modelFile(model.card().name());
        String run = file.substring(0, Math.max(0, file.length() - inside.length()));
        try {
            if (file.endsWith("/" + model.provenance().run() + inside) && RunFolder.isAt(storage, run)) {
                return RunFolder.open(storage, run).withFingerprints(List.of(model));
            }
        } catch (InputFault unreadable) {
            warnings.accept(damageIn(unreadable));
        }
        return List.of(model);
    }

    @Override
    public boolean isModel(String location) {
        return storage.isFolder(location)
                ? storage.exists(Locations.child(location, Document.MODEL.fileName()))
                : storage.exists(location);
    }

    @Override
    public List<StoredRun> runs(String store) {
        String place = existingFolder(store);
        if (RunFolder.isAt(storage, place)) {
            return List.of(run(place));
        }
        Optional<String> promoted = promotedIfKnown(place);
        List<StoredRun> runs = new ArrayList<>();
        for (String id : finishedIds(place)) {
            try {
                runs.add(describe(RunFolder.open(storage, Locations.child(place, id)), promoted));
            } catch (InputFault unreadable) {
                warnings.accept(damageIn(unreadable));
            }
        }
        return runs;
    }

    @Override
    public StoredRun run(String location) {
        RunFolder folder = standingFor(location);
        return describe(folder, promotedIfKnown(folder.store()));
    }

    @Override
    public StoredRun run(String store, String run) {
        String place = existingFolder(store);
        if (RunFolder.isAt(storage, place)) {
            StoredRun only = run(place);
            if (run.equals("latest") || only.id().startsWith(run)) {
                return only;
            }
            throw new InputFault(place + " is already a run's folder, so leave out '" + run + "'.");
        }
        if (run.equals("latest")) {
            return describe(latest(place), promotedIfKnown(place));
        }
        String wanted = run.replaceAll("/+$", "").replaceAll(".*/", "");
        List<String> ids = finishedIds(place);
        List<String> matches = ids.stream()
                .filter(id -> !wanted.isEmpty() && id.startsWith(wanted))
                .toList();
        if (matches.size() != 1) {
            throw new InputFault(place + " has " + (matches.isEmpty() ? "no finished run" : "several runs that begin")
                    + " '" + wanted + "'. See its runs with: " + Control.LIST_RUNS.with(place));
        }
        return run(Locations.child(place, matches.get(0)));
    }

    @Override
    public TipModel model(StoredRun run, String name) {
        List<String> names = run.record().models().stream().map(ModelCard::name).toList();
        if (!names.contains(name)) {
            throw new InputFault(
                    "The run " + run.id() + " has no model '" + name + "'. " + Spelling.advice(name, names));
        }
        return RunFolder.open(storage, run.location()).model(name);
    }

    @Override
    public Optional<String> damage(StoredRun run) {
        try {
            RunFolder.open(storage, run.location()).verify();
            return Optional.empty();
        } catch (InputFault unreadable) {
            return Optional.of(damageIn(unreadable));
        }
    }

    @Override
    public void promote(StoredRun run, Instant now) {
        promotionsOfVerified(run).add(run.id(), now, () -> true);
    }

    /**
     * For Tipcast itself.
     *
     * @hidden
     */
    @Internal
    @Override
    public boolean promoteInPlaceOf(StoredRun run, Optional<String> promoted, Instant now) {
        Promotions promotions = promotionsOfVerified(run);
        return promotions.add(run.id(), now, () -> promotions.current().equals(promoted));
    }

    private Promotions promotionsOfVerified(StoredRun run) {
        RunFolder folder = RunFolder.open(storage, run.location());
        folder.verify();
        return new Promotions(storage, folder.store());
    }

    @Internal
    @Override
    public List<String> promotions(String store) {
        String place = storage.absolute(store);
        return new Promotions(storage, place)
                .history().stream()
                        .filter(id -> RunFolder.isAt(storage, Locations.child(place, id)))
                        .toList();
    }

    private RunFolder standingFor(String location) {
        String place = existingFolder(location);
        if (RunFolder.isAt(storage, place)) {
            return RunFolder.open(storage, place);
        }
        Optional<String> promoted = new Promotions(storage, place).current();
        if (promoted.isEmpty()) {
            return latest(place);
        }
        String run = Locations.child(place, promoted.get());
        if (!RunFolder.isAt(storage, run)) {
            throw new InputFault(
                    "The promoted run " + run + " is gone. Restore it, or promote another.",
                    new StoreDamage("it is gone", null));
        }
        return RunFolder.open(storage, run);
    }

    private RunFolder latest(String store) {
        List<String> ids = runIds(store);
        for (int i = ids.size() - 1; i >= 0; i--) {
            String run = Locations.child(store, ids.get(i));
            if (RunFolder.isAt(storage, run)) {
                String file = RunFolder.manifestIn(run);
                try {
                    byte[] bytes = storage.read(file, Document.MANIFEST.maxBytes());
                    return new RunFolder(storage, run, Document.MANIFEST.parse(file, bytes, Manifest::read));
                } catch (Document.Damage damage) {
                    warnings.accept("Passed over " + file + ", which is damaged: " + damage.getMessage() + ".");
                }
            }
        }
        throw new InputFault(
                storage.exists(Locations.child(store, NewRun.MARKER))
                        ? store + " is an unfinished run: it has no manifest. Wait for it, or use another run."
                        : store + " holds no finished run and no model. Name a store, a run's folder or a model's"
                                + " folder, or train first with: " + Control.TRAIN);
    }

    /** A damaged promotion must not stand in the way of listing the runs and promoting one anew. */
    private Optional<String> promotedIfKnown(String store) {
        try {
            return new Promotions(storage, store).current();
        } catch (InputFault unreadable) {
            warnings.accept(damageIn(unreadable));
            return Optional.empty();
        }
    }

    /** An outage says nothing about the file, and so is not passed over. */
    private static String damageIn(InputFault unreadable) {
        if (EnvironmentFault.isBehind(unreadable)) {
            throw unreadable;
        }
        return String.valueOf(unreadable.getMessage());
    }

    private List<String> runIds(String store) {
        return storage.list(store).stream()
                .filter(RunIds.PATTERN.asMatchPredicate())
                .toList();
    }

    private List<String> finishedIds(String store) {
        return runIds(store).stream()
                .filter(id -> RunFolder.isAt(storage, Locations.child(store, id)))
                .toList();
    }

    private String existingFolder(String location) {
        String place = storage.absolute(location);
        if (!storage.isFolder(place)) {
            throw new InputFault(place + (storage.exists(place) ? " is not a folder" : " does not exist")
                    + ". Check the path, or train first with: " + Control.TRAIN);
        }
        return place;
    }

    private static StoredRun describe(RunFolder folder, Optional<String> promoted) {
        return new StoredRun(
                folder.id(),
                folder.location(),
                Locations.child(folder.location(), Manifest.REPORT),
                folder.record(),
                promoted.equals(Optional.of(folder.id())));
    }
}
