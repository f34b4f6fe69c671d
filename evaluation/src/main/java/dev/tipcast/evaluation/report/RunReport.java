package dev.tipcast.evaluation.report;

import dev.tipcast.domain.example.Examples;
import dev.tipcast.domain.internal.evaluation.Review;
import dev.tipcast.domain.internal.evaluation.ServedAmount;
import dev.tipcast.domain.internal.forecast.CachedExample;
import dev.tipcast.domain.internal.run.ReportWatch;
import dev.tipcast.domain.internal.summary.Pass;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.run.Reporter;
import dev.tipcast.domain.store.RunRecord;
import dev.tipcast.domain.store.TipModel;
import dev.tipcast.evaluation.internal.profile.DataProfile;
import dev.tipcast.evaluation.internal.profile.ErrorProfile;
import dev.tipcast.evaluation.internal.profile.Profiler;
import dev.tipcast.evaluation.internal.report.RunPage;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** The report of one run, while its sums are gathered. */
final class RunReport implements ReportWatch<Dataset<Row>> {
    private final Supplier<DataProfile> data;

    /** Null unless the run's own pass over the test trips has summed them. */
    private @Nullable Supplier<Optional<ErrorProfile>> errors;

    RunReport(Supplier<DataProfile> data) {
        this.data = data;
    }

    @Override
    public void testing(Pass<CachedExample> pass, ServedAmount served) {
        errors = Profiler.errors(pass, served);
    }

    @Override
    public Reporter.Draft<Dataset<Row>> draft() {
        DataProfile profile = data.get();
        return new Reporter.Draft<>() {
            @Override
            public String finish(RunRecord record, List<TipModel> models, Examples<Dataset<Row>> examples) {
                return review(record, models, examples).page().get();
            }

            @Override
            public Review review(RunRecord record, List<TipModel> models, Examples<Dataset<Row>> examples) {
                Optional<ErrorProfile> summed = errors == null ? errorsOfBest(models, examples) : errors.get();
                DataProfile named = profile.knowing(models.get(0).encoding().zones());
                return new Review(
                        summed.map(each -> each.segments(named.zones().names())),
                        () -> RunPage.html(record, models, named, summed));
            }
        };
    }

    private static Optional<ErrorProfile> errorsOfBest(List<TipModel> models, Examples<Dataset<Row>> examples) {
        List<TipModel> best =
                models.stream().filter(model -> model.card().best()).toList();
        return best.stream()
                .filter(model -> model.card().task() == Task.TIP_AMOUNT)
                .findFirst()
                .flatMap(amount -> Profiler.errors(
                        examples, ServedAmount.of(best, amount, amount.card().test())));
    }
}
