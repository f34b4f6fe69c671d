package dev.tipcast.domain.internal.run;

import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.internal.notice.StoreDamage;
import dev.tipcast.domain.store.ModelStore;
import dev.tipcast.domain.store.RunCatalog;
import dev.tipcast.domain.store.StoredRun;
import dev.tipcast.domain.store.TipModel;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps a server on the run that its store stands for, through promotions and rollbacks. */
public record FollowStore(ModelStore store, RunCatalog catalog) {
    /** Hears what a look at the store found. */
    public interface Listener {
        /** Takes up these models. If it throws, the earlier ones count as still in use. */
        void changed(List<TipModel> models);

        /** The store, or the run that it now stands for, cannot be read. Called once for as long as the reason lasts. */
        void failed(String reason);

        /** The models in use are again the ones that the store stands for. */
        void recovered();
    }

    /**
     * Loads the store's models, or while its promoted run is damaged or gone those of the last sound promotion.
     *
     * @throws InputFault when it cannot, or the location is a run or a model, which never change
     */
    public Follower start(String location) {
        Iterator<String> earlier = catalog.promotions(location).iterator();
        Supplier<StoredRun> run = () -> current(location);
        InputFault first = null;
        while (true) {
            try {
                return new Follower(this, location, run.get());
            } catch (InputFault fault) {
                // An outage, a newer format or a missing jar is for the operator to mend, and would be hidden by older
                // models.
                if (!StoreDamage.isBehind(fault)) {
                    throw fault;
                }
                first = first == null ? fault : first;
                if (!earlier.hasNext()) {
                    throw first;
                }
                String id = earlier.next();
                run = () -> catalog.run(location, id);
            }
        }
    }

    private StoredRun current(String location) {
        if (!catalog.isModel(location)) {
            StoredRun run = catalog.run(location);
            if (!location.replaceFirst("/+$", "").endsWith("/" + run.id()) && !location.equals(run.id())) {
                return run;
            }
        }
        throw new InputFault("Only a store can be followed, and " + location
                + " is one run or one model, which never changes. Name the store.");
    }

    /** One store being followed. Not thread-safe. */
    public static final class Follower {
        private final FollowStore ports;
        private final String location;
        private String run;
        private List<TipModel> models;
        private @Nullable String failure;

        private Follower(FollowStore ports, String location, StoredRun first) {
            this.ports = ports;
            this.location = location;
            this.run = first.id();
            this.models = ports.store().load(first.location());
        }

        /** The models in use. */
        public List<TipModel> models() {
            return models;
        }

        /** Looks at the store once. It reads models only when the run has changed, and never throws. */
        public void poll(Listener listener) {
            try {
                StoredRun wanted = ports.catalog().run(location);
                if (!wanted.id().equals(run)) {
                    List<TipModel> loaded = ports.store().load(wanted.location());
                    listener.changed(loaded);
                    models = loaded;
                    run = wanted.id();
                }
                if (failure != null) {
                    failure = null;
                    listener.recovered();
                }
            } catch (RuntimeException | Error e) {
                String reason = e instanceof InputFault ? String.valueOf(e.getMessage()) : e.toString();
                if (!reason.equals(failure)) {
                    failure = reason;
                    listener.failed(reason);
                }
            }
        }
    }
}
