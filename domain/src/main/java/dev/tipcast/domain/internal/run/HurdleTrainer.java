package dev.tipcast.domain.internal.run;

import dev.tipcast.domain.example.ExampleMaker;
import dev.tipcast.domain.example.Examples;
import dev.tipcast.domain.feature.Feature;
import dev.tipcast.domain.internal.forecast.BillLine;
import dev.tipcast.domain.internal.forecast.Hurdle;
import dev.tipcast.domain.internal.forecast.SimpleRule;
import dev.tipcast.domain.model.FittedModel;
import dev.tipcast.domain.model.Link;
import dev.tipcast.domain.model.PaymentRule;
import dev.tipcast.domain.model.Predictor;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.recipe.Settings;
import dev.tipcast.domain.training.Fit;
import dev.tipcast.domain.training.FitRequest;
import dev.tipcast.domain.training.TrainedModel;
import dev.tipcast.domain.training.Trainer;
import dev.tipcast.domain.training.TrainingLog;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Fits each model of the amount as a hurdle model: on the tipped trips, and from a line on the bill if it knows the bill. Until the
 * run has chosen its probability, the payment rule's stands in, so that tuning and growing measure mean tips on all trips.
 *
 * @param rules the run's baselines
 */
record HurdleTrainer<T>(Trainer<T> trainer, ExampleMaker<T> maker, Fitted rules) implements ForwardingTrainer<T> {
    @Override
    public Fit fit(Examples<T> examples, FitRequest request) {
        if (request.task() != Task.TIP_AMOUNT) {
            return trainer.fit(examples, request);
        }
        BillLine line = request.features().contains(Feature.BILL) ? line().orElse(null) : null;
        TrainedModel standIn =
                rule(SimpleRule.PAYMENT_RULE.modelName(Task.TIPPED)).orElseThrow();
        Hurdle hurdle = new Hurdle(
                standIn.spec().name(), standIn.model(), standIn.request().allFeatures(), true);
        return maker.tipped(examples, input -> line == null ? 0 : line.at(input))
                .<Fit>map(tipped -> new HurdleFit(trainer.fit(tipped, request), line, hurdle))
                .orElseGet(() -> trainer.fit(examples, request));
    }

    private Optional<BillLine> line() {
        return rule(SimpleRule.TIPPED_LINE.modelName(Task.TIP_AMOUNT))
                .map(rule -> (PaymentRule) rule.model().predictor())
                .filter(rule -> rule.fareColumn() >= 0)
                .map(rule ->
                        new BillLine(rule.fareColumn(), rule.intercepts()[0], rule.rates()[0], rule.typicalFare()));
    }

    private Optional<TrainedModel> rule(String name) {
        return rules.models().stream()
                .filter(model -> model.spec().name().equals(name))
                .findFirst();
    }

    /** @param rest the fit of what the line leaves of the tips */
    private record HurdleFit(Fit rest, @Nullable BillLine line, Hurdle hurdle) implements Fit {
        @Override
        public FittedModel model() {
            Predictor predictor = rest.model().predictor();
            return new FittedModel(
                            Task.TIP_AMOUNT, line == null ? predictor : line.plus(predictor), Link.NON_NEGATIVE, null)
                    .withHurdle(hurdle);
        }

        @Override
        public TrainingLog log() {
            return rest.log();
        }

        @Override
        public Optional<Fit> narrowed(Settings settings) {
            return rest.narrowed(settings).map(narrow -> new HurdleFit(narrow, line, hurdle));
        }

        @Override
        public void saveNative(String folder) throws IOException {
            rest.saveNative(folder);
        }
    }
}
