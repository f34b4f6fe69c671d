package dev.tipcast.app;

import dagger.Binds;
import dagger.Module;
import dagger.Provides;
import dev.tipcast.domain.storage.Storage;
import dev.tipcast.domain.store.ModelStore;
import dev.tipcast.domain.store.RunCatalog;
import dev.tipcast.modeling.store.FileModelStore;
import jakarta.inject.Singleton;
import java.util.List;

/** The commands and adapters that keep models and serve them without Spark. */
interface ShippingWiring {
    static List<Object> commands(Console console) {
        return List.of(new PredictCommand(console), new ServeCommand(console), ModelsCommand.with(console));
    }

    StorageSettings storageSettings();

    Storage storage();

    ModelStore store();

    RunCatalog catalog();

    @Module
    interface Bindings {
        @Provides
        @Singleton
        static StorageSettings storageSettings(CommonOptions options, Console console) {
            return StorageSettings.of(options, console.environment());
        }

        @Provides
        @Singleton
        static Storage storage(StorageSettings settings, Console console) {
            return settings.storage(console.environment());
        }

        @Provides
        static FileModelStore files(Storage storage, Console console) {
            return new FileModelStore(storage, warning -> console.warn(List.of(warning)));
        }

        @Binds
        ModelStore store(FileModelStore files);

        @Binds
        RunCatalog catalog(FileModelStore files);
    }
}
