package dev.tipcast.domain.example;

import java.io.Serializable;

/**
 * The size of each {@link Part}.
 *
 * @param fitted trips that the models are fitted on
 * @param fittedTipped those of them with a tip
 * @param validation validation trips
 * @param test test trips
 */
public record PartCounts(long fitted, long fittedTipped, long validation, long test) implements Serializable {
    /** Training trips, validation included. */
    public long train() {
        return fitted + validation;
    }

    /** The size of this part. */
    public long of(Part part) {
        return switch (part) {
            case TRAIN -> fitted;
            case VALIDATION -> validation;
            case TEST -> test;
        };
    }
}
