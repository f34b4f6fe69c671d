package dev.tipcast.domain.example;

/** What a trip is used for. */
public enum Part {
    /** Fits the encoding and the models, and tunes them. */
    TRAIN,
    /** Training trips that no model is fitted on: they stop boosting, choose the best model and size its range. */
    VALIDATION,
    /** Only ever measured. */
    TEST
}
