package dev.tipcast.domain.internal.trip;

import dev.tipcast.domain.input.CleanTrips;

/**
 * Clean trips that are to be read again.
 *
 * @param release frees their cache, if they have one; they can still be read afterwards
 */
public record HeldTrips<T>(CleanTrips<T> clean, CodeTotals codes, Runnable release) {}
