package dev.tipcast.domain.example;

/** How test trips are set aside when the user gives none. */
public enum SplitMethod {
    /** A seeded quarter. */
    RANDOM,
    /** The latest quarter, by pickup time. */
    TIME
}
