package dev.tipcast.app;

import dagger.Module;
import dagger.Provides;
import dev.tipcast.domain.run.Reporter;
import dev.tipcast.evaluation.report.HtmlReports;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** The commands and adapters that explore trips and report on models. */
interface ReportWiring {
    static List<Object> commands(Console console) {
        return List.of();
    }

    @Module
    interface Bindings {
        @Provides
        static Reporter<Dataset<Row>> reporter() {
            return new HtmlReports();
        }
    }
}
