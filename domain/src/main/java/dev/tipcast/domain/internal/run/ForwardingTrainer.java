package dev.tipcast.domain.internal.run;

import dev.tipcast.domain.recipe.Algorithm;
import dev.tipcast.domain.training.Trainer;
import java.util.Optional;

/** A trainer that changes only how another one fits. */
interface ForwardingTrainer<T> extends Trainer<T> {
    Trainer<T> trainer();

    @Override
    default Algorithm algorithm(String id) {
        return trainer().algorithm(id);
    }

    @Override
    default Optional<String> obstacle(Algorithm algorithm) {
        return trainer().obstacle(algorithm);
    }

    @Override
    default int parallelism() {
        return trainer().parallelism();
    }
}
