package dev.tipcast.app;

import dagger.Module;
import java.util.List;

/** The commands and adapters that train and score. */
interface TrainingWiring {
    static List<Object> commands(Console console) {
        return List.of();
    }

    @Module
    interface Bindings {}
}
