package dev.tipcast.app;

import dagger.Module;
import java.util.List;

/** The commands and adapters that read, clean and write trips. */
interface IngestionWiring {
    static List<Object> commands(Console console) {
        return List.of();
    }

    @Module
    interface Bindings {}
}
