package dev.tipcast.features;

import dev.tipcast.domain.example.Part;
import dev.tipcast.domain.trip.Trip;

/** A trip with its place in the split. */
record Placed(Trip trip, Part part, float draw) {}
