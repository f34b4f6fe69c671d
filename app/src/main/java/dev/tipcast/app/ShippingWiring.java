package dev.tipcast.app;

import dagger.Module;
import java.util.List;

/** The commands and adapters that keep models and serve them without Spark. */
interface ShippingWiring {
    static List<Object> commands(Console console) {
        return List.of();
    }

    @Module
    interface Bindings {}
}
