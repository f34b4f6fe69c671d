package dev.tipcast.domain.input;

import dev.tipcast.domain.trip.Trips;

/**
 * The trips that passed the rules.
 *
 * @param <T> the engine's table
 * @param trips the kept rows; a field without a value in any of them is not among its fields
 * @param inspection the account of every row
 */
public record CleanTrips<T>(Trips<T> trips, Inspection inspection) {}
