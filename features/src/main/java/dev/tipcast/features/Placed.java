package dev.tipcast.features;

import dev.tipcast.domain.example.Part;
import dev.tipcast.domain.trip.Trip;

/** A trip with its place in the split. */
record Placed(PackedTrip packed, Part part, float draw) {
    Trip trip() {
        return packed.trip();
    }
}
