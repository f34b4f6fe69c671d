package dev.tipcast.domain.input;

import dev.tipcast.domain.internal.Internal;

/**
 * What was ingested. Its locations hold no credentials.
 *
 * @param inspection the account of every row
 * @param simulated whether any of the trips came from the simulator
 * @param folder holds the clean trips, as Parquet
 * @param rejectedFile lists every other row, with its reason
 */
public record Ingestion(Inspection inspection, boolean simulated, String folder, String rejectedFile) {
    /**
     * For Tipcast itself.
     *
     * @hidden
     */
    @Internal
    public Ingestion {}
}
