package dev.tipcast.app;

import dagger.Module;
import java.util.List;

/** The commands and adapters that explore trips and report on models. */
interface ReportWiring {
    static List<Object> commands(Console console) {
        return List.of();
    }

    @Module
    interface Bindings {}
}
