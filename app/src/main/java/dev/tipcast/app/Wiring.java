package dev.tipcast.app;

import dagger.BindsInstance;
import dagger.Component;
import dev.tipcast.domain.progress.Progress;
import jakarta.inject.Singleton;
import org.apache.spark.sql.SparkSession;

/** Binds the ports to their adapters. Everything is made on first use, so a command that needs no Spark starts none. */
@Singleton
@Component(
        modules = {
            SparkModule.class,
            IngestionWiring.Bindings.class,
            TrainingWiring.Bindings.class,
            ReportWiring.Bindings.class,
            ShippingWiring.Bindings.class
        })
interface Wiring extends IngestionWiring, TrainingWiring, ReportWiring, ShippingWiring {
    SparkSession spark();

    Progress progress();

    @Component.Factory
    interface Factory {
        Wiring create(
                @BindsInstance Console console,
                @BindsInstance CommonOptions options,
                @BindsInstance InputOptions inputOptions,
                @BindsInstance Progress progress);
    }
}
