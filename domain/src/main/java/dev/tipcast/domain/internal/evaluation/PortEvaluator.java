package dev.tipcast.domain.internal.evaluation;

import dev.tipcast.domain.example.Examples;
import dev.tipcast.domain.example.Part;
import dev.tipcast.domain.example.Slice;
import dev.tipcast.domain.forecast.Forecaster;
import dev.tipcast.domain.internal.forecast.Features;
import dev.tipcast.domain.metric.Assessment;
import dev.tipcast.domain.metric.Measurer;
import dev.tipcast.domain.model.FittedModel;
import dev.tipcast.domain.model.Task;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Measures through a caller's own {@link Measurer}, which has no way to give distributions or views. */
final class PortEvaluator<T> extends Evaluator {
    private final Measurer<T> measurer;
    private final Examples<T> examples;

    PortEvaluator(Measurer<T> measurer, Examples<T> examples) {
        this.measurer = measurer;
        this.examples = examples;
    }

    @Override
    public List<Map<Task, Assessment>> assess(List<Forecaster> forecasters) {
        List<FittedModel> fits =
                forecasters.stream().flatMap(each -> each.fits().stream()).toList();
        Iterator<Assessment> measured = measurer.assess(examples, TEST, fits).iterator();
        List<Map<Task, Assessment>> all = new ArrayList<>();
        for (Forecaster forecaster : forecasters) {
            Map<Task, Assessment> byTask = new EnumMap<>(Task.class);
            forecaster.fits().forEach(fit -> byTask.put(fit.task(), measured.next()));
            all.add(byTask);
        }
        return all;
    }

    @Override
    void validate(List<Contender> all) {
        each(
                all.stream().filter(model -> model.task == Task.TIP_AMOUNT).toList(),
                fits -> measurer.calibrate(examples, VALIDATION, fits),
                (model, range) -> model.fitted = model.fitted.withRange(range));
        each(all, fits -> measurer.measure(examples, VALIDATION, fits), (model, metrics) -> model.validation = metrics);
    }

    @Override
    void calibrate(List<Contender> all) {
        for (Contender model :
                all.stream().filter(each -> !each.rivals.isEmpty()).toList()) {
            model.importances = measurer.importances(examples, model.fitted, Features.builtIn(model.features)).stream()
                    .filter(importance -> model.features.contains(importance.definition()))
                    .toList();
        }
    }

    @Override
    void test(List<Contender> all, Watcher watcher) {
        each(all, fits -> measurer.assess(examples, TEST, fits), (model, test) -> model.card.test(test));
        each(
                all.stream().filter(Contender::showsResiduals).toList(),
                fits -> measurer.residuals(examples, Slice.of(Part.TRAIN), fits),
                (model, residuals) -> model.card.residuals(residuals));
        for (Contender model :
                all.stream().filter(each -> !each.rivals.isEmpty()).toList()) {
            model.gained(rule -> measurer.gains(examples, model.fitted, rule.fitted));
        }
    }

    private static <R> void each(
            List<Contender> models, Function<List<FittedModel>, List<R>> pass, BiConsumer<Contender, R> take) {
        if (models.isEmpty()) {
            return;
        }
        List<R> results = pass.apply(models.stream().map(model -> model.fitted).toList());
        IntStream.range(0, results.size()).forEach(i -> take.accept(models.get(i), results.get(i)));
    }
}
