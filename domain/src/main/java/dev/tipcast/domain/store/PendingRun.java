package dev.tipcast.domain.store;

import java.util.List;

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

    /** Removes the folder, unless it was committed. */
    @Override
    void close();
}
