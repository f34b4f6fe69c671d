package dev.tipcast.modeling.training;

import dev.tipcast.domain.model.FittedModel;
import dev.tipcast.domain.recipe.Settings;
import dev.tipcast.domain.training.Fit;
import dev.tipcast.domain.training.TrainingLog;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Function;

/** A fit by MLlib or XGBoost, which can also save that library's own files. */
record LibraryFit(FittedModel model, TrainingLog log, Function<Settings, Optional<Fit>> narrowing, NativeFiles files)
        implements Fit {
    static final Function<Settings, Optional<Fit>> NEVER_NARROWS = settings -> Optional.empty();

    /** Writes the library's own model files. */
    interface NativeFiles {
        /** For a model that the library never held. */
        NativeFiles NONE = folder -> {};

        void saveTo(String folder) throws IOException;
    }

    @Override
    public Optional<Fit> narrowed(Settings settings) {
        return narrowing.apply(settings);
    }

    @Override
    public void saveNative(String folder) throws IOException {
        files.saveTo(folder);
    }
}
