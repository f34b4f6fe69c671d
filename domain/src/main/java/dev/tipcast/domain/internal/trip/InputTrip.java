package dev.tipcast.domain.internal.trip;

import dev.tipcast.domain.trip.Trip;

/** A clean trip of a run's training input, or of the test input that was given apart. */
public record InputTrip(boolean test, Trip trip) {}
