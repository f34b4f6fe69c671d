package dev.tipcast.app;

import dagger.Module;
import dagger.Provides;
import jakarta.inject.Singleton;
import org.apache.spark.sql.SparkSession;

/** The one place that makes a Spark session. */
@Module
interface SparkModule {
    @Provides
    @Singleton
    @SuppressWarnings("CloseableProvides") // The session lives as long as the process.
    static SparkSession spark(CommonOptions options) {
        SparkSession.Builder builder = SparkSession.builder()
                .appName("tipcast")
                .master(options.master == null ? "local[*]" : options.master)
                .config("spark.ui.enabled", "false")
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.driver.bindAddress", "127.0.0.1")
                .config("spark.sql.shuffle.partitions", "4");
        options.conf.forEach(builder::config);
        return builder.getOrCreate();
    }
}
