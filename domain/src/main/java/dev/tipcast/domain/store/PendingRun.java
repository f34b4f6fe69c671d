package dev.tipcast.domain.store;

import dev.tipcast.domain.internal.Internal;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** A run's folder, which nobody else sees until it is committed. Its locations hold no credentials. */
public interface PendingRun extends AutoCloseable {
    /** The folder's name. */
    String id();

    /** The folder's absolute path or URI. */
    String location();

    /** The folder of the model with this name. */
    String modelLocation(String name);

    /** Where the report will be. */
    String reportLocation();

    /** Writes the models and the report, and last the manifest, which makes the run visible. */
    void commit(RunRecord record, List<TipModel> models, String reportHtml);

    /**
     * As the other {@code commit}, for a report that has yet to be made, and may turn out empty. A store that can should
     * make the run visible first, so that nothing that befalls the report costs the models.
     *
     * @hidden
     */
    @Internal
    default void commitThenReport(RunRecord record, List<TipModel> models, Supplier<Optional<String>> reportHtml) {
        commit(record, models, reportHtml.get().orElse(""));
    }

    /** Removes the folder, unless it was committed. */
    @Override
    void close();
}
